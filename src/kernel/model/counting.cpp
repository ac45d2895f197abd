// The kernel counts references atomically, which is a sixth of its read. A worker calls it from one
// thread and never asks it for more, so these take the place of the shared library's definitions.
#include <Standard_Transient.hxx>
#include <Standard_Version.hxx>

// Later versions have them inline, and other object formats bind a library's calls to itself.
#if defined(__ELF__) && OCC_VERSION_MAJOR == 7 && OCC_VERSION_MINOR == 6

void Standard_Transient::IncrementRefCounter() const { myRefCount_ = myRefCount_ + 1; }

Standard_Integer Standard_Transient::DecrementRefCounter() const {
  const Standard_Integer count = myRefCount_ - 1;
  myRefCount_ = count;
  return count;
}

#endif
