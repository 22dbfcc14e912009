#pragma once

// Drives an Editor as the panel does.

#include <gtest/gtest.h>

#include <memory>

#include "settings/editor.h"

namespace foglab {

using TypedPairs = std::initializer_list<std::string_view>;

inline void type(Editor& editor, TypedPairs pairs) {
  for (const std::string_view pair : pairs) {
    const Key key = findSetting(pair.substr(0, pair.find('=')))->id;
    EXPECT_EQ(editor.typeValue(key, pair.substr(pair.find('=') + 1)), Messages{}) << pair;
  }
}

inline std::unique_ptr<Editor> opened(std::string_view link, float aspect = 2) {
  auto editor = std::make_unique<Editor>();
  editor->reshape({aspect, aspect});
  EXPECT_EQ(editor->openLink(link, Unnamed::Reset), Messages{});
  editor->forgetSteps();
  return editor;
}

inline Settings afterEdits(std::string_view link, TypedPairs pairs) {
  const auto editor = opened(link);
  type(*editor, pairs);
  return editor->settings();
}

}  // namespace foglab
