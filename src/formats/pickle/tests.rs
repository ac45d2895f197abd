use super::*;

/// `numpy.arange(6).reshape(2, 3)`, as NumPy pickles it.
const ARRAYS: [&[u8]; 4] = [
    // Protocol 2, NumPy 1, `float32`.
    b"\x80\x02cnumpy.core.multiarray\x0a_reconstruct\x0acnumpy\x0andarray\x0aK\x00\x85c_codecs\
        \x0aencode\x0aq\x00X\x01\x00\x00\x00bX\x06\x00\x00\x00latin1q\x01\x86R\x87R(K\x01K\x02K\
        \x03\x86cnumpy\x0adtype\x0aX\x02\x00\x00\x00f4\x89\x88\x87R(K\x03X\x01\x00\x00\x00<NNNJ\
        \xff\xff\xff\xffJ\xff\xff\xff\xffK\x00tb\x89h\x00X\x1b\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\xc2\x80?\x00\x00\x00@\x00\x00@@\x00\x00\xc2\x80@\x00\x00\xc2\xa0@h\x01\x86Rtb.",
    // Protocol 3, big-endian `int16` in column-major order.
    b"\x80\x03cnumpy._core.multiarray\x0a_reconstruct\x0acnumpy\x0andarray\x0aK\x00\x85C\x01b\
        \x87R(K\x01K\x02K\x03\x86cnumpy\x0adtype\x0aX\x02\x00\x00\x00i2\x89\x88\x87R(K\x03X\x01\
        \x00\x00\x00>NNNJ\xff\xff\xff\xffJ\xff\xff\xff\xffK\x00tb\x88C\x0c\x00\x00\x00\x03\x00\
        \x01\x00\x04\x00\x02\x00\x05tb.",
    // Protocol 4, `float16`.
    b"\x80\x04\x95\x84\x00\x00\x00\x00\x00\x00\x00\x8c\x16numpy._core.multiarray\x8c\x0c_recon\
        struct\x93\x8c\x05numpy\x94\x8c\x07ndarray\x93K\x00\x85C\x01b\x87R(K\x01K\x02K\x03\x86h\
        \x00\x8c\x05dtype\x93\x8c\x02f2\x89\x88\x87R(K\x03\x8c\x01<NNNJ\xff\xff\xff\xffJ\xff\xff\
        \xff\xffK\x00tb\x89C\x0c\x00\x00\x00<\x00@\x00B\x00D\x00Etb.",
    // Protocol 5, `uint8` in column-major order.
    b"\x80\x05\x95l\x00\x00\x00\x00\x00\x00\x00\x8c\x13numpy._core.numeric\x8c\x0b_frombuffer\
        \x93(\x96\x06\x00\x00\x00\x00\x00\x00\x00\x00\x03\x01\x04\x02\x05\x8c\x05numpy\x8c\x05dt\
        ype\x93\x8c\x02u1\x89\x88\x87R(K\x03\x8c\x01|NNNJ\xff\xff\xff\xffJ\xff\xff\xff\xffK\x00t\
        bK\x02K\x03\x86\x8c\x01FtR.",
];

fn refusal(bytes: &[u8]) -> String {
    Pickle::parse(bytes).err().expect("a refusal").to_string()
}

#[test]
fn arrays_of_every_protocol_are_equal() {
    for bytes in ARRAYS {
        let array = Pickle::parse(bytes).unwrap().root().array().unwrap();
        assert_eq!(array.shape(), [2, 3]);
        assert_eq!(array.as_slice().unwrap(), [0.0, 1.0, 2.0, 3.0, 4.0, 5.0]);
    }
}

#[test]
fn an_array_stored_with_its_axes_in_another_order_is_put_back() {
    // `numpy.arange(8).reshape(2, 2, 2)`, whose first axis varies fastest in memory.
    let bytes =
        b"\x80\x05\x95w\x00\x00\x00\x00\x00\x00\x00\x8c\x13numpy._core.numeric\x8c\x0b_frombuffer\
        \x93(\x96\x08\x00\x00\x00\x00\x00\x00\x00\x00\x04\x01\x05\x02\x06\x03\x07\x8c\x05numpy\
        \x8c\x05dtype\x93\x8c\x02u1\x89\x88\x87R(K\x03\x8c\x01|NNNJ\xff\xff\xff\xffJ\xff\xff\xff\
        \xffK\x00tbK\x02K\x02K\x02\x87\x8c\x01KK\x02K\x00K\x01\x87tR.";
    let array = Pickle::parse(bytes).unwrap().root().array().unwrap();
    assert!(array.iter().copied().eq((0..8).map(f64::from)));
}

#[test]
fn a_namespace_reads_like_a_dictionary() {
    // Namespace(a=-70000, b=numpy.float32(0.5), c=True, d=-2**40, e="k/é.json", f=0.25)
    let bytes =
        b"\x80\x04\x95\xa8\x00\x00\x00\x00\x00\x00\x00\x8c\x08argparse\x8c\x09Namespace\x93)\x81}(\
        \x8c\x01aJ\x90\xee\xfe\xff\x8c\x01b\x8c\x16numpy._core.multiarray\x8c\x06scalar\x93\x8c\
        \x05numpy\x8c\x05dtype\x93\x8c\x02f4\x89\x88\x87R(K\x03\x8c\x01<NNNJ\xff\xff\xff\xffJ\
        \xff\xff\xff\xffK\x00tbC\x04\x00\x00\x00?\x86R\x8c\x01c\x88\x8c\x01d\x8a\x06\x00\x00\x00\
        \x00\x00\xff\x8c\x01e\x8c\x09k/\xc3\xa9.json\x8c\x01fG?\xd0\x00\x00\x00\x00\x00\x00ub.";
    let pickle = Pickle::parse(bytes).unwrap();
    let numbers =
        ["a", "b", "c", "d", "f"].map(|key| pickle.root().get(key).unwrap().number().unwrap());
    assert_eq!(numbers, [-70000.0, 0.5, 1.0, -(2f64.powi(40)), 0.25]);
    assert_eq!(pickle.root().get("e").unwrap().file_name(), Some("é.json"));
}

#[test]
fn every_way_to_call_is_refused_by_name() {
    let calls: [&[u8]; 6] = [
        b"\x80\x02cos\ngetcwd\n)R.",
        b"\x80\x02cos\ngetcwd\n)\x81.",
        b"\x80\x04\x8c\x02os\x8c\x06getcwd\x93)}\x92.",
        b"\x80\x02(ios\ngetcwd\n.",
        b"\x80\x02(cos\ngetcwd\no.",
        b"\x80\x02cos\ngetcwd\n}b.",
    ];
    for bytes in calls {
        assert!(refusal(bytes).contains("asks to run `os.getcwd`"));
    }
}

#[test]
fn shared_and_deep_values_cost_only_their_opcodes() {
    // Each level holds the one below twice: 2^100000 leaves if it were a tree.
    let bytes = [b"\x80\x02N".as_slice(), &b"2\x86".repeat(100_000), b"."].concat();
    assert_eq!(Pickle::parse(&bytes).unwrap().nodes.len(), 100_001);
    let endless = [b"\x80\x02".as_slice(), &b"(".repeat(3_000_000)].concat();
    assert!(refusal(&endless).contains("over 2000000 opcodes"));
}

#[test]
fn a_cut_off_pickle_is_refused() {
    for bytes in ARRAYS {
        for length in 2..bytes.len() {
            assert!(refusal(&bytes[..length]).contains("cut off"));
        }
    }
}

#[test]
fn damage_gives_an_error_or_a_consistent_array() {
    let mut rng = fastrand::Rng::with_seed(5);
    for round in 0..20_000 {
        let mut bytes = ARRAYS[round % ARRAYS.len()].to_vec();
        let place = rng.usize(..bytes.len());
        bytes[place] = rng.u8(..);
        if let Ok(array) = Pickle::parse(&bytes).and_then(|pickle| pickle.root().array()) {
            assert!(array.is_standard_layout() && array.len() <= bytes.len());
        }
    }
}
