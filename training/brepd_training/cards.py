"""What the built-in models say of themselves. Training adds the scores."""

from .model_file import Card

MACHINING_CARD = Card(
    description="The machining feature that made each face, or stock.",
    training_data=(
        "Generated parts only, labelled by their generators: 16,500 of brepd's own, 1,557 from "
        "the MFInstSeg generator of AAGNet (Wu et al., MIT licence) and 5,341 of MFCAD (Cao et "
        "al., MIT licence)."
    ),
    limitations=(
        "It has seen no real part, and has no class for what is not cut from a block, plate, bar "
        "or L-section. Turned, cast and free-form faces, bosses, ribs and gear teeth get the "
        "nearest class, often with high confidence. On 13 real parts it found nearly every fillet "
        "and chamfer, but a third of its rounds and four fifths of its chamfers were not made as "
        "such. Confidence is calibrated on curved-val alone."
    ),
    licence="MIT OR Apache-2.0",
)

MODELING_CARD = Card(
    description="The modelling operation that made each face, in BRepNet's eight classes.",
    training_data=(
        "2,800 parts of brepd's own generator, labelled from their histories. Thirteen parts of "
        "the Fusion 360 Gallery (Autodesk, CC BY-NC-SA) serve only to score it."
    ),
    limitations=(
        "A shape does not fix its history: a hole can be cut or drawn in the sketch, and a round "
        "corner can be a fillet or an arc. On real parts it errs most between CutSide and "
        "ExtrudeSide, and it takes many small pockets in a plate for extruded. It has seen no "
        "loft, sweep, draft or shell. Confidence is calibrated on generated parts, and is too "
        "high on real ones."
    ),
    licence="MIT OR Apache-2.0",
)

COMPLEXNET_CARD = Card(
    description="Proposes the corners, curves and patches of a point cloud, for /v1/complex.",
    training_data=(
        "Generated parts only, of at most 28 faces: those of brepd's own generators, of the "
        "MFInstSeg generator of AAGNet (Wu et al., MIT licence), and of MFCAD (Cao et al., MIT "
        "licence)."
    ),
    limitations=(
        "Alone, it finds most faces of a simple part but gives a valid solid for only half of "
        "them. It does much worse on larger parts, and on clouds with gaps. It misses faces under "
        "about a thirtieth of the part's size, takes small holes for arcs or slivers, and leaves "
        "duplicates. It has seen no real part, no real scan and no part of over 28 faces, and it "
        "cannot propose more than 48 patches. Its use is in the `pooled` proposer, on clouds with "
        "gaps."
    ),
    licence="MIT OR Apache-2.0",
)
