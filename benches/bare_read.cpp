// The yardstick: Open CASCADE's default read and transfer, with nothing else. For each path on
// standard input, it prints the seconds taken.
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Reader.hxx>
#include <TopoDS_Shape.hxx>
#include <chrono>
#include <iostream>
#include <string>

int main() {
  Message::DefaultMessenger()->ChangePrinters().Clear();
  for (std::string path; std::getline(std::cin, path);) {
    const auto start = std::chrono::steady_clock::now();
    {
      STEPControl_Reader reader;
      if (reader.ReadFile(path.c_str()) != IFSelect_RetDone) return 1;
      reader.TransferRoots();
      if (reader.OneShape().IsNull()) return 1;
    }
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << std::endl;
  }
}
