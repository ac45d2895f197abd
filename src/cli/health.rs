//! `brepd health`, for containers that hold no HTTP client.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, TcpStream, ToSocketAddrs};
use std::time::Duration;

use super::serve::DEFAULT_ADDRESS;
use crate::error::{Code, Error, Result};

const TIMEOUT: Duration = Duration::from_secs(10);

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The address that the service listens on
    #[arg(long, env = "BREPD_LISTEN", value_name = "ADDRESS", default_value = DEFAULT_ADDRESS)]
    listen: String,
}

pub(super) fn run(Arguments { listen }: Arguments) -> Result<()> {
    let fault = match status_line(&listen) {
        Ok(line) if line.split(' ').nth(1) == Some("200") => return Ok(()),
        Ok(line) => format!("/readyz answered {:?}", line.trim()),
        Err(cause) => cause.to_string(),
    };
    Err(Error::new(
        Code::new("not_ready", 503),
        format!("The service on {listen} is not ready: {fault}."),
    ))
}

fn status_line(listen: &str) -> io::Result<String> {
    let addresses: Vec<_> = listen.to_socket_addrs()?.map(on_this_machine).collect();
    let mut stream = TcpStream::connect(&addresses[..])?;
    stream.set_read_timeout(Some(TIMEOUT))?;
    stream.write_all(b"GET /readyz HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")?;
    let mut line = String::new();
    BufReader::new(stream.take(4096)).read_line(&mut line)?;
    Ok(line)
}

fn on_this_machine(address: SocketAddr) -> SocketAddr {
    match address.ip() {
        IpAddr::V4(Ipv4Addr::UNSPECIFIED) => (Ipv4Addr::LOCALHOST, address.port()).into(),
        IpAddr::V6(Ipv6Addr::UNSPECIFIED) => (Ipv6Addr::LOCALHOST, address.port()).into(),
        _ => address,
    }
}
