#pragma once

namespace brepd {

// Makes the STEP reader skip its repair of each flat face that is proved to need none.
void spare_sound_faces();

}  // namespace brepd
