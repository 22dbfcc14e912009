#include "import/names.h"

#include <algorithm>
#include <cmath>

#include "import/arithmetic.h"
#include "text/format.h"
#include "text/parse.h"

namespace foglab {
namespace {

// Each step from one name to another takes a pass. The bytes are two over the longest text.
constexpr int kMostPasses = 8;
constexpr std::uint64_t kMostSearchedBytes = 64 << 20;
// Names that are defined by each other could otherwise branch at every step.
constexpr int kDeepestFollowing = 32;
constexpr int kMostFollowingSteps = 200;
constexpr std::uint32_t kMostDefinedBytes = 4 << 20;

// Calls that stand for their argument: casts, and the first values of controls.
constexpr std::string_view kPlainWrappers =
    "float double GLfloat Number parseFloat Float32Array floatArrayOf wrap freeze uniform ref "
    "shallowRef reactive computed useRef useMemo signal useSignal writable $state $derived "
    "$bindable";

Value unknownAt(const Value& value) {
  return {.start = value.start, .end = value.end, .line = value.line};
}

Value numberAt(const Value& value, double number) {
  return {Value::Number, number, {}, {}, {}, value.start, value.end, value.line};
}

bool isSpread(const Value& item) { return item.kind == Value::List && item.text == "..."; }
bool isLiteralList(const Value& value) { return value.kind == Value::List && value.text.empty(); }

bool hasCapital(std::string_view text) {
  return std::any_of(text.begin(), text.end(), [](char c) { return c >= 'A' && c <= 'Z'; });
}

// 0 for a value that is certainly of no use. A call or an engine's constant may be.
int usefulness(const Value& value) {
  if (value.kind == Value::Number || value.kind == Value::String || isLiteralList(value)) return 3;
  if (value.kind == Value::Operation) return 1;
  if (value.kind == Value::List) {
    const std::string_view function = lastWord(value.text);
    const bool makes = function.starts_with("set") || function.starts_with("from") ||
                       isAmong(function, "copy copyFrom put color vec3 vec4 html") ||
                       value.text.starts_with('.') || hasCapital(function.substr(0, 1));
    return makes ? 2 : 1;
  }
  return hasCapital(value.text) ? 2 : 0;
}

bool areSame(const Source& source, const Value& a, const Value& b) {
  if (a.kind != b.kind || a.text != b.text || a.number != b.number) return false;
  if (a.kind == Value::Number || a.kind == Value::String) return true;
  return source.slice(a.start, a.end) == source.slice(b.start, b.end);
}

// The { value: 55, min: 1 } of a control or a uniform.
const Value& withoutControl(const Value& value) {
  const Value* inner = isLiteralList(value) ? value.member("value") : nullptr;
  return inner != nullptr ? *inner : value;
}

Hash ownerHash(std::string_view word) { return word == "self" ? kThisOwner : hashOf(word); }

std::string_view withoutLastWord(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  return name.substr(0, dot == std::string_view::npos ? 0 : dot);
}

}  // namespace

struct Names::Candidate {
  Value value;
  std::uint32_t at = 0;
  Binding::Kind kind = Binding::Given;
  std::vector<std::string> remarks;  // that hold if it is used
  bool isUpdate = false;             // as in far = far * 2

  [[nodiscard]] int rank() const { return usefulness(value) * 2 - (isUpdate ? 1 : 0); }
};

const Lookup* Names::lookUp(std::string_view word, Hash owner) {
  const Hash hash = hashOf(word);
  for (const Lookup& lookup : lookups_) {
    if (lookup.word == hash && lookup.owner == owner) return lookup.searched ? &lookup : nullptr;
  }
  lookups_.reserve(kMostLookups);  // so that they never move
  if (lookups_.size() < kMostLookups) {
    lookups_.push_back({hash, hashOf("'" + std::string(word)), owner});
  }
  return nullptr;
}

std::vector<std::string> Names::takeRemarksFrom(std::size_t count) {
  std::vector<std::string> taken;
  for (std::size_t i = count; i < remarks_.size(); ++i) {
    if (std::find(taken.begin(), taken.end(), remarks_[i]) == taken.end()) {
      taken.push_back(std::move(remarks_[i]));
    }
  }
  remarks_.resize(count);
  return taken;
}

std::vector<std::string> Names::takeRemarks() { return takeRemarksFrom(0); }

void Names::remark(std::string_view subject, std::string_view doubt, const Value& used) {
  remarks_.push_back(std::string(subject).append(" ").append(doubt).append(": ") +
                     quoteValue(source_, used) + format(" from line %u is used.", used.line).get());
}

// NOLINTBEGIN(misc-no-recursion): no deeper than kDeepestFollowing
Value Names::definedAfter(const Token& token) {
  if (definedBytes_ > kMostDefinedBytes || stepsLeft_ < 0) return {};
  const Value value = readValue(source_, token, Form::Defined);
  definedBytes_ += value.end - value.start + 64;
  following_.push_back(token.start);
  Value followed = follow(value);
  following_.pop_back();
  return followed;
}

Value Names::pickedBy(const Binding& binding) {
  const Value whole = definedAfter(binding.before);
  const std::string key = source_.slice(binding.key.start, binding.key.end);
  Value part = key.empty() ? Value{} : partOf(whole, key);
  if (key.empty() && isLiteralList(whole) && binding.index < whole.items.size()) {
    part = follow(whole.items[binding.index]);
  }
  return part.end != 0 ? std::move(part) : unknownAt(whole);
}

void Names::addCandidates(const Lookup& lookup, Hash outer, std::vector<Candidate>& candidates) {
  for (const Binding& binding : lookup.bindings) {
    const std::uint32_t at = binding.before.start;
    const bool isOfAnother =
        (binding.ofThis && lookup.isLocal && lookup.owner == kNoOwner) ||
        (outer != kNoOwner && binding.outer != kNoOwner && outer != binding.outer);
    if (isOfAnother) continue;
    if (std::find(following_.begin(), following_.end(), at) != following_.end()) {
      circular_.push_back(at);
      continue;
    }
    const std::size_t remarks = remarks_.size();
    Candidate candidate{.at = at, .kind = binding.kind};
    Value& value = candidate.value;
    value = binding.kind == Binding::Picked ? pickedBy(binding) : definedAfter(binding.before);
    if (binding.kind == Binding::Picked && value.kind == Value::Unreadable &&
        binding.beforeDefault.kind != Token::End) {
      value = definedAfter(binding.beforeDefault);
      candidate.kind = Binding::Default;
    }
    if (lookup.owner == kAnyOwner && &withoutControl(value) != &value) {
      value = follow(withoutControl(value));
    }
    value.isInteger = value.isInteger && !binding.isFloat;
    candidate.remarks = takeRemarksFrom(remarks);
    candidate.isUpdate = std::erase(circular_, at) > 0;
    // These only hold a place, or are a type.
    if (value.kind != Value::Unreadable || !isAmong(value.text, "null undefined None number")) {
      candidates.push_back(std::move(candidate));
    }
  }
}

// The last that is given before the use, or else the first after it; but one that can be read.
Value Names::likeliest(const Value& use, const Lookup& lookup, std::vector<Candidate>& candidates) {
  if (lookup.hasMore) return unknownAt(use);
  const auto distance = [&](const Candidate& it) {
    return it.at < use.start ? use.start - it.at : it.at;
  };
  Candidate* nearest = candidates.data();
  Candidate* best = nearest;
  for (Candidate& it : candidates) {
    if (distance(it) < distance(*nearest)) nearest = &it;
    const int gain = it.rank() - best->rank();
    if (gain > 0 || (gain == 0 && distance(it) < distance(*best))) best = &it;
  }
  // Destructuring declares a new name, which has nothing to do with the others.
  if (nearest->kind == Binding::Picked) best = nearest;
  // Of equal values the first is cited, so that two uses make one remark.
  best = &*std::find_if(candidates.begin(), candidates.end(), [&](const Candidate& it) {
    return &it == best || (it.kind == best->kind && areSame(source_, it.value, best->value));
  });
  const Value& value = best->value;
  if (usefulness(value) == 0) return std::move(best->value);

  remarks_.insert(remarks_.end(), best->remarks.begin(), best->remarks.end());
  const std::string name = use.text.empty() ? quoteValue(source_, use) : quote(use.text);
  const auto differs = [&](const Candidate& it) { return !areSame(source_, it.value, value); };
  if (std::any_of(candidates.begin(), candidates.end(), differs)) {
    remark(name, "is given more than one value", value);
  } else if (lookup.changedLine != 0) {
    remark(name, format("is changed on line %u", lookup.changedLine).get(), value);
  } else if (best->kind == Binding::Default) {
    remark(name, "may be given another value than its default", value);
  } else if (lookup.boundLine != 0) {
    remark(name, format("also gets a value from elsewhere on line %u", lookup.boundLine).get(),
           value);
  }
  return std::move(best->value);
}

Value Names::followName(const Value& name) {
  if (name.text.find('.') != std::string::npos) {
    if (const auto constant = constantNamed(name.text)) return numberAt(name, *constant);
    Value object = name.copy();
    object.text = withoutLastWord(name.text);
    return followMember(name, object, lastWord(name.text));
  }
  Value unknown = unknownAt(name);
  unknown.text = name.text;
  if (isAmong(name.text, "null undefined None this self")) return unknown;
  const Lookup* lookup = lookUp(name.text, kNoOwner);
  if (lookup == nullptr) return unknown;
  std::vector<Candidate> candidates;
  addCandidates(*lookup, kNoOwner, candidates);
  if (!candidates.empty()) return likeliest(name, *lookup, candidates);
  const auto constant = constantNamed(name.text);
  return constant ? numberAt(name, *constant) : std::move(unknown);
}

// Of an object that has been followed. Its `end` is 0 if there is none.
Value Names::partOf(const Value& object, std::string_view word) {
  const Value* found = nullptr;
  bool mayBeReplaced = false;
  for (const Value& item : object.items) {
    const bool isShorthand = item.key.empty() && item.kind == Value::Name && item.text == word;
    if (item.key == word || (isShorthand && isLiteralList(object))) found = &item;
    mayBeReplaced = found != nullptr && found != &item && (mayBeReplaced || isSpread(item));
  }
  if (found != nullptr && object.kind == Value::List) {
    Value part = follow(*found);
    if (mayBeReplaced) remark(quote(word), "may be replaced by the spread after it", part);
    // What a call makes of its named arguments is not known.
    if (!object.text.empty()) remark(quote(word), "is passed to other code", part);
    return part;
  }
  if (isAmong(word, "value current") && object.kind != Value::Unreadable) return object.copy();
  if (lastWord(object.text) == "PerspectiveCamera" && object.items.size() == 4 &&
      isAmong(word, "near far")) {
    return follow(object.items[word == "near" ? 2 : 3]);
  }
  const std::size_t channel = word.size() == 1 ? std::string_view("rgbxyzRGB").find(word) : 9;
  if (channel < 9 && object.kind == Value::List && object.items.size() >= 3 &&
      isAmong(lastWord(object.text), "Color Color3 Color4 vec3 vec4 Vector3 Vector4")) {
    return follow(object.items[channel % 3]);
  }
  return {};
}

// It may be in its object's definition, or be assigned to anywhere.
Value Names::followMember(const Value& use, const Value& object, std::string_view word) {
  const bool isNamed = object.kind == Value::Name;
  const std::string_view outerName = lastWord(withoutLastWord(object.text));
  const Hash owner = isNamed ? ownerHash(lastWord(object.text)) : ']';
  const Lookup* lookup = lookUp(word, owner == "window"_word ? kNoOwner : owner);

  std::vector<Candidate> candidates;
  const std::size_t remarks = remarks_.size();
  const Value whole = follow(object);
  Value part = partOf(whole, word);
  std::vector<std::string> partRemarks = takeRemarksFrom(remarks);
  if (part.end != 0) {
    const std::uint32_t at = whole.start;
    candidates.push_back({std::move(part), at, Binding::Given, std::move(partRemarks)});
  }

  Value unknown = unknownAt(use);
  if (isNamed) unknown.text = object.text + "." + std::string(word);
  if (lookup == nullptr) return unknown;
  addCandidates(*lookup, isNamed ? ownerHash(outerName) : kNoOwner, candidates);
  // A class's constant is defined as a plain name.
  const Lookup* named =
      isNamed && outerName.empty() && owner != kThisOwner ? lookUp(object.text, kNoOwner) : nullptr;
  if (named != nullptr && named->isClass) {
    const Lookup* field = lookUp(word, kNoOwner);
    if (field == nullptr) return unknown;
    addCandidates(*field, kNoOwner, candidates);
    if (lookup->changedLine == 0 && !lookup->hasMore) lookup = field;
  }
  return candidates.empty() ? std::move(unknown) : likeliest(use, *lookup, candidates);
}

Value Names::followElement(const Value& element) {
  const std::size_t remarks = remarks_.size();
  const Value index = follow(element.items[1]);
  if (index.kind == Value::String) return followMember(element, element.items[0], index.text);
  if (index.kind != Value::Number) keepRemarks(remarks);
  const Value list = follow(element.items[0]);
  if (index.kind != Value::Number && isLiteralList(list) && !list.items.empty() &&
      !isSpread(list.items[0])) {
    remark(quoteValue(source_, element), "depends on its index", list.items[0]);
    return follow(list.items[0]);
  }
  const auto isPlain = [](const Value& item) { return item.key.empty() && !isSpread(item); };
  const bool within = index.kind == Value::Number && index.number >= 0 &&
                      index.number < static_cast<double>(list.items.size());
  if (!within || !isLiteralList(list) ||
      !std::all_of(list.items.begin(), list.items.end(), isPlain)) {
    return unknownAt(element);
  }
  return follow(list.items[static_cast<std::size_t>(index.number)]);
}

Value Names::followChoice(const Value& choice) {
  const std::size_t remarks = remarks_.size();
  const Value condition =
      choice.text == "?" ? Value{} : follow(choice.items[choice.items.size() == 3 ? 2 : 0]);
  keepRemarks(remarks);
  std::size_t used = condition.kind == Value::Number && condition.number == 0 ? 1 : 0;
  Value value = follow(choice.items[used]);
  if (usefulness(value) < 3) {
    const std::vector<std::string> firstRemarks = takeRemarksFrom(remarks);
    Value other = follow(choice.items[1 - used]);
    if (usefulness(other) > usefulness(value)) {
      value = std::move(other);
      used = 1 - used;
    } else {
      keepRemarks(remarks);
      remarks_.insert(remarks_.end(), firstRemarks.begin(), firstRemarks.end());
    }
  }
  if (usefulness(value) == 0) return unknownAt(choice);
  remarks_.push_back(quoteValue(source_, choice) +
                     format(" on line %u depends on a condition: ", choice.line).get() +
                     quoteValue(source_, choice.items[used]) + " is used.");
  return value;
}

// What cannot be worked out comes back as it is, since it may be a colour's.
Value Names::followOperation(const Value& operation) {
  std::vector<double> numbers;
  bool isInteger = true;
  for (const Value& item : operation.items) {
    Value operand = follow(item);
    // A cast of an engine's constant.
    if (operation.text == "int" && operand.kind == Value::Unreadable) return operand;
    if (operand.kind == Value::Number) numbers.push_back(operand.number);
    isInteger = isInteger && operand.isInteger;
  }
  const auto number =
      numbers.size() == operation.items.size() ? calculate(operation.text, numbers) : std::nullopt;
  if (!number) return operation.copy();
  Value result = numberAt(operation, *number);
  const bool hasFraction = *number != std::trunc(*number);
  if (truncates_ && isInteger && hasFraction && operation.text == "/") {
    result.number = std::trunc(*number);
    remarks_.push_back(quoteValue(source_, operation) +
                       format(" on line %u divides integers: %g is used, as in C, C# and GDScript.",
                              operation.line, result.number)
                           .get());
  }
  result.isInteger = operation.text == "int" || (isInteger && operation.kind == Value::Operation);
  return result;
}

// Leva's useControls and folder, as an object of first values.
Value Names::controlsIn(const Value& call) {
  Value controls = unknownAt(call);
  for (const Value& argument : call.items) {
    const bool isLazy = argument.kind == Value::List && argument.text == "=>";
    const Value schema = follow(isLazy ? argument.items[0] : argument);
    if (!isLiteralList(schema)) continue;
    controls.kind = Value::List;
    for (const Value& item : schema.items) {
      if (item.kind == Value::List && item.text == "folder") {
        for (Value& inner : follow(item).items) controls.items.push_back(std::move(inner));
      } else {
        controls.items.push_back(withoutControl(item).copy());
        controls.items.back().key = item.key;
      }
    }
    if (!isLazy) break;
    Value pair = unknownAt(call);  // with its setter
    pair.kind = Value::List;
    pair.items.push_back(std::move(controls));
    return pair;
  }
  return controls;
}

Value Names::followList(const Value& list) {
  const std::string_view function = list.text.starts_with('.') ? "" : lastWord(list.text);
  if (isAmong(function, "useControls folder")) return controlsIn(list);
  if (isArithmetic(list.text)) return followOperation(list);
  const bool isState = isAmong(function, "useState createSignal");
  if (!list.items.empty() && (isState || isAmong(function, kPlainWrappers)) &&
      (list.items.size() == 1 || isAmong(function, "useMemo uniform"))) {
    const Value& argument = list.items[0];
    const bool isLazy = argument.kind == Value::List && argument.text == "=>";
    const Value& inner = isLazy ? argument.items[0] : argument;
    Value value = isState ? unknownAt(list) : follow(inner);
    value.isInteger = false;
    if (isState) {
      value.kind = Value::List;
      value.items.push_back(inner.copy());
    }
    // An array's length is not its content.
    if (function != "Float32Array" || value.kind == Value::List) return value;
  }
  Value spread = unknownAt(list);
  spread.kind = Value::List;
  spread.text = list.text;
  for (const Value& item : list.items) {
    Value inner = isSpread(item) ? follow(item.items[0]) : Value{};
    if (!isLiteralList(inner)) {
      spread.items.push_back(item.copy());
      continue;
    }
    for (Value& part : inner.items) spread.items.push_back(std::move(part));
  }
  return spread;
}

Value Names::follow(const Value& value) {
  if (value.kind <= Value::String) return value.copy();
  if (depth_ == 0) stepsLeft_ = kMostFollowingSteps;
  if (depth_ > kDeepestFollowing || --stepsLeft_ < 0) return unknownAt(value);
  ++depth_;
  Value followed = value.kind == Value::Name      ? followName(value)
                   : value.kind == Value::List    ? followList(value)
                   : value.kind == Value::Element ? followElement(value)
                   : value.kind == Value::Choice  ? followChoice(value)
                                                  : followOperation(value);
  --depth_;
  return followed;
}
// NOLINTEND(misc-no-recursion)

Value Names::valueOf(std::string_view word) {
  const Lookup* lookup = lookUp(word, kAnyOwner);
  if (lookup == nullptr) return {};
  stepsLeft_ = kMostFollowingSteps;
  std::vector<Candidate> candidates;
  ++depth_;
  addCandidates(*lookup, kNoOwner, candidates);
  --depth_;
  if (candidates.empty()) return {};
  // It has no use to be near to, so the first is the likeliest.
  Value use = unknownAt(candidates[0].value);
  use.text = word;
  return likeliest(use, *lookup, candidates);
}

bool Names::search() {
  const auto isNew = [](const Lookup& lookup) { return !lookup.searched; };
  if (std::none_of(lookups_.begin(), lookups_.end(), isNew)) return false;
  if (++passes_ > kMostPasses || std::uint64_t{source_.size} * passes_ > kMostSearchedBytes) {
    return false;
  }
  findBindings(source_, lookups_);
  definedBytes_ = 0;
  return true;
}

}  // namespace foglab
