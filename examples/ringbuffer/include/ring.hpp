#pragma once

#include <array>
#include <cstddef>

// A queue of fixed capacity that drops its oldest item when it is full.
template <class T, std::size_t Capacity>
class Ring {
  static_assert(Capacity > 0, "a ring needs room for one item");

 public:
  void push(const T& item) {
    if (size_ == Capacity) pop();
    items_[(first_ + size_++) % Capacity] = item;
  }

  T pop() {
    const T item = items_[first_];
    first_ = (first_ + 1) % Capacity;
    --size_;
    return item;
  }

  std::size_t size() const { return size_; }

 private:
  std::array<T, Capacity> items_{};
  std::size_t first_ = 0;
  std::size_t size_ = 0;
};
