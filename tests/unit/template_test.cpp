#include <gtest/gtest.h>

#include "export/conditions.h"

namespace foglab {
namespace {

constexpr std::array kFlags{Flag{"on", true}, Flag{"off", false}};

TEST(Conditions, KeepTheLinesAndBlocksThatHold) {
  EXPECT_EQ(applyConditions("a // @if on !off\nb // @if on off\nc # @if on\n", kFlags), "a\nc\n");
  EXPECT_EQ(applyConditions("// @if off\na\n// @if on\nb\n// @end\n// @else\nc\n// @end\n", kFlags),
            "c\n");
}

TEST(ConditionsDeathTest, FailOnAFaultyTemplate) {
  EXPECT_DEATH(applyConditions("a // @if of\n", kFlags), "unknown flag");
  EXPECT_DEATH(applyConditions("// @if on\na\n", kFlags), "@end");
  EXPECT_DEATH(applyConditions("// @end\n", kFlags), "no @if");
}

}  // namespace
}  // namespace foglab
