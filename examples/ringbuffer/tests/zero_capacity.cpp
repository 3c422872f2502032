#include "ring.hpp"

// build error: a ring needs room for one item
Ring<int, 0> ring;

int main() {}
