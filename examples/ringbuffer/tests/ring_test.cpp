#undef NDEBUG
#include <cassert>
#include <string>

#include "ring.hpp"

int main(int argc, char** argv) {
  const std::string behaviour = argc > 1 ? argv[1] : "";
  Ring<int, 2> ring;
  ring.push(1);
  ring.push(2);

  if (behaviour == "keeps_order") {
    assert(ring.pop() == 1);
    assert(ring.pop() == 2);
  } else if (behaviour == "drops_oldest") {
    ring.push(3);
    assert(ring.size() == 2);
    assert(ring.pop() == 2);
  } else {
    return 2;
  }
}
