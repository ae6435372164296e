#pragma once

#include <cstddef>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace rootcert::cli {

/// Reads a file or a pipe in pieces of whole lines, whatever their endings.
class LineReader {
 public:
  /// "-" is standard input. Throws InputError if the file cannot be opened.
  explicit LineReader(const std::string& file);
  ~LineReader();
  LineReader(const LineReader&) = delete;
  LineReader& operator=(const LineReader&) = delete;

  /// Waits for a line, and returns those that have arrived: some hundred kilobytes at most, or a
  /// few long ones. A line past kMaxInputBytes is cut just after it. Empty at the end, or after a
  /// stop.
  std::vector<std::string> next(const std::stop_token& stop);

 private:
  [[nodiscard]] bool ready(int milliseconds) const;
  /// Empty at the end.
  std::string read_piece();
  void split(std::string_view piece, std::vector<std::string>& lines);

  std::string name_;
  int descriptor_;
  std::string unfinished_;
  bool started_ = false;
  bool ended_ = false;
  bool after_return_ = false;
};

}  // namespace rootcert::cli
