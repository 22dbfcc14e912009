#pragma once

// Imports text as the page does.

#include <gtest/gtest.h>

#include <memory>

#include "import_text.h"

namespace foglab {

struct Imported {
  Settings settings;
  std::string said;  // a message a line
};

inline Imported imported(const std::string& text, const char* before = "") {
  const auto editor = std::make_unique<Editor>();
  editor->openLink(before, Unnamed::Keep);
  Imported result;
  for (const std::string& message : importText(*editor, sourceOf(text))) {
    result.said += message + "\n";
  }
  result.settings = editor->settings();
  return result;
}

// `link` names the settings that matter. Without `remark`, the one line is all that may be said.
inline void expectImport(const std::string& text, const char* link, const char* remark = nullptr) {
  SCOPED_TRACE(text.substr(0, 200));
  const Imported result = imported(text);
  for (const auto& [row, value] : readPairs(link)) {
    Settings wanted = result.settings;
    row->field.set(wanted, value);
    EXPECT_EQ(writeValue(*row, result.settings), writeValue(*row, wanted))
        << row->key << " after " << result.said;
  }
  EXPECT_TRUE(result.said.starts_with("Read ")) << result.said;
  if (remark == nullptr) {
    EXPECT_EQ(result.said.find('\n'), result.said.size() - 1) << result.said;
  } else {
    EXPECT_NE(result.said.find(remark), std::string::npos) << result.said;
  }
}

inline void expectNoImport(const std::string& text, const char* remark = "Found no fog") {
  const Imported result = imported(text);
  EXPECT_EQ(writeLink(result.settings), "v=1") << text;
  EXPECT_NE(result.said.find(remark), std::string::npos) << text << " gave " << result.said;
}

}  // namespace foglab
