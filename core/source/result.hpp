#pragma once

#include <optional>
#include <string>
#include <utility>

namespace turtle {

// Why something could not be done, in words for the user.
struct Failure {
  std::string message;
};

// A value or a Failure: `return value;` or `return Failure{"..."};`, then `if (!result) show(result.error());`.
template <class T>
class Result {
 public:
  Result(T value) : value_(std::move(value)) {}                    // NOLINT(google-explicit-constructor)
  Result(Failure failure) : error_(std::move(failure.message)) {}  // NOLINT(google-explicit-constructor)

  explicit operator bool() const { return value_.has_value(); }
  T& operator*() { return *value_; }
  const T& operator*() const { return *value_; }
  T* operator->() { return &*value_; }
  const T* operator->() const { return &*value_; }
  const std::string& error() const { return error_; }

 private:
  std::optional<T> value_;
  std::string error_;
};

}  // namespace turtle
