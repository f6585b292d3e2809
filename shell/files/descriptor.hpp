// A Descriptor owns a POSIX file descriptor, and closes it at the end of the scope.
#pragma once

#include <unistd.h>

#include <utility>

namespace turtle::files {

class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  explicit operator bool() const { return number_ >= 0; }
  int get() const { return number_; }

  // False, with errno set, when the system reports a write error only now.
  bool close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }

 private:
  int number_;
};

}  // namespace turtle::files
