#include <gtest/gtest.h>

#include <algorithm>

#include "import/colours.h"
#include "text/format.h"

namespace foglab {
namespace {

constexpr Syntax kStoredChannels{.ownColours = "gray"};
constexpr Syntax kLightChannels{.linearChannels = true};

// What `read` makes of the value after the text's @, once its names are found, and the remarks.
template <typename Read>
std::string readMarked(std::string text, Read read, bool truncates = false) {
  const auto at = static_cast<std::uint32_t>(text.rfind('@'));
  text[at] = ' ';
  const Source source = sourceOf(text);
  const auto line =
      static_cast<std::uint32_t>(1 + std::count(text.begin(), text.begin() + at, '\n'));
  // A reading starts with the token before its value.
  const auto start = static_cast<std::uint32_t>(text.find_last_not_of(' ', at));
  const Value value = readValue(source, {.start = start, .line = line}, Form::Assigned);
  Names names(source);
  names.setIntegerDivision(truncates);
  std::string result;
  do {
    result = read(value, names);
    for (const std::string& remark : names.takeRemarks()) result += " " + remark;
  } while (names.search());
  return result;
}

std::string numberText(const Value& value, Names& names) {
  const auto number = numberIn(value, names);
  return number ? format("%g", static_cast<double>(*number)).get() : "unknown";
}

std::string numberAfterMark(const std::string& text) { return readMarked(text, numberText); }

std::string colourAfterMark(const std::string& text, const Syntax& syntax) {
  return readMarked(text, [&](const Value& value, Names& names) -> std::string {
    const auto colour = colourIn(value, syntax, names);
    return colour ? format("%06x", toColour(*colour).hex).get() : "unknown";
  });
}

using TextCases = std::initializer_list<std::pair<const char*, const char*>>;

void expectFifty(std::initializer_list<const char*> texts) {
  for (const char* text : texts) EXPECT_EQ(numberAfterMark(text), "50") << text;
}

TEST(ImportValues, FollowsANameThatHasOneValue) {
  for (const std::string before :
       {"const far = 50;",
        "let a = 50, b = a, far = b\n",
        "var far; function f() { far = 50 }",
        "const far = 50; camera.far = 9;",
        "const far = 50; if (far) {}",
        "{ const far = 50; } { const far = 50.0; }",
        "let far = null; far = 50;",
        "const far = 50; f(far); g({ far }, [far]); h({ far: 9 });",
        "far = 50\nf(far=9)\n",
        "const far = 50; const a = <Camera onMove={() => a > 1} far={9} />;",
        "const far = 50; this.far = 9;",
        "#define far 50\n",
        "const far: Space.Length = 50;",
        "@export_range(0, 99) var far := 50.0:\n\tset(v): pass\n",
        "export(float) var far = 50 setget f\n",
        "[SerializeField, Range(0, 99)] float far = 50f;",
        "float far { get; set; } = 50;",
        "float far => 50;",
        "let a, far = a = 50;",
        "const far = 50; x = a ? f(far) : 0;"}) {
    EXPECT_EQ(numberAfterMark(before + " use(@far)"), "50") << before;
  }
  expectFifty({"use(@far); const far = 50"});
}

TEST(ImportValues, SaysWhenItTakesTheLikeliestValue) {
  EXPECT_EQ(numberAfterMark("let d = 0.1;\n{ d = 0.004; }\nuse(@d)"),
            "0.004 “d” is given more than one value: “0.004” from line 2 is used.");
  for (const auto& [before, doubt] :
       TextCases{{"let far = 9; far = 50;", "more than one"},
                 {"let far = 50; function f(v) { far = v }", "more than one"},
                 {"let far = 50; far = far * 2;", "more than one"},
                 {"let far = 50; if (a) (far = v);", "more than one"},
                 {"float far = 50; void f() { this.far = v; }", "more than one"},
                 {"far = 9\nif a: far = 50\n", "more than one"},
                 {"let far = 50;\nfar *= 2;", "changed on line 2"},
                 {"let far = 50; ++far;", "changed"},
                 {"let far = 50; far ||= 2;", "changed"},
                 {"const far = 50; function f(a, far) {", "from elsewhere on line 1"},
                 {"const far = 50; const f = far => 1;", "from elsewhere"},
                 {"const far = 50; const f = ({ a: { far } }) => 1;", "from elsewhere"},
                 {"const far = 50; class A { f(far: number): void {} }", "from elsewhere"},
                 {"float far = 50; void f(float far)\n{", "from elsewhere"},
                 {"var far = 50\nfunc f(far):\n\t", "from elsewhere"},
                 {"var far = 50; for (const far of all)", "from elsewhere"},
                 {"var far = 50; for (const [a, far] of all)", "from elsewhere"},
                 {"import { far } from 'a'; { const far = 50 }", "from elsewhere"},
                 {"far = 50\nnear, far = 1, 9\n", "from elsewhere"},
                 {"function f(a, far = 50) {", "its default"},
                 {"def f(a, far=50):\n  ", "its default"},
                 {"function F({ a, far = 50 }: Props) {", "its default"},
                 {"func f(far: float = 50) -> void:\n\t", "its default"},
                 {"let { far = 50 } = $props();", "its default"}}) {
    const std::string result = numberAfterMark(std::string(before) + " use(@far)");
    EXPECT_TRUE(result.starts_with("50 “far” ") && result.find(doubt) != std::string::npos)
        << before << " gave " << result;
  }
}

TEST(ImportValues, LeavesANameUnknown) {
  std::string many;
  for (int i = 0; i < 20; ++i) many += format("far = %d;", i).get();
  for (const std::string before :
       {"", "camera.far = 9;", "const far = far;", "// const far = 9\n", "const o = { far: 9 };",
        "function f(far) {", "const far = 10; function f(o) { const { far } = o;",
        "near, far = 1, 9\n", "const far = a, a = b, b = far;", "const far = f(9);",
        many.c_str()}) {
    EXPECT_EQ(numberAfterMark(before + " use(@far)"), "unknown") << before;
  }
}

TEST(ImportValues, FollowsMembersByTheSameRule) {
  expectFifty({"const C = { fog: { far: 50 } }; use(@C.fog.far)",
               "const C = { 'fog': { \"far\": 50 } }; use(@C['fog'].far)",
               "const far = 50, C = { a: 1, far }; use(@C.far)",
               "const C = { fog: { far: 50 } }; scene.fog.far = 9; use(@C.fog.far)",
               "const A = { far: 50 }, B = { far: 9, ...A }; use(@B.far)",
               "const all = [{ far: 9 }, { far: 50 }]; use(@all[1].far)",
               "const C: Record<string, number> = Object.freeze({ far: 50 }); use(@C.far)",
               "const C = { f() { a; }, g: (v) => { b; }, far: 50 }; use(@C.far)",
               "const C = { far: 50 }; const { far: end } = C; use(@end)",
               "c = new PerspectiveCamera(60, w / h, 1, 50); use(@c.far)",
               "const p = {}; p.far = 50; use(@p.far)", "use(@this.far); private far: number = 50;",
               "this.far = 50; const far = 9; use(@this.far)", "self.far = 50\nuse(@self.far)",
               "class C { static FAR = 50 } use(@C.FAR)", "var C = {far = 50}\nuse(@C.far)"});
  for (const char* text : {"const p = { far: 9 }; p.far = 50; use(@p.far)",
                           "const p = { far: 50 }; p.far++; use(@p.far)",
                           "const p = { far: 50, ...more }; use(@p.far)", "a = [50, 9]; use(@a[i])",
                           "p = { a: { far: 50 }, b: { far: 9 } }; use(@p[name].far)",
                           "this.far = 9; this.far = 50; use(@this.far)",
                           "const p = { far: 50 }; Object.assign(p, q); use(@p.far)",
                           "const p = { far: 50 }; function f(p) { use(@p.far)",
                           "a = [9, 50]; a[1] = 2; use(@a[1])"}) {
    EXPECT_TRUE(numberAfterMark(text).starts_with("50 “")) << text << numberAfterMark(text);
  }
  EXPECT_EQ(numberAfterMark("const a = [...b, 1, 2]; use(@a[1])"), "unknown");
  EXPECT_EQ(numberAfterMark("const far = 9; use(@camera.far)"), "unknown");
}

TEST(ImportValues, FindsANameWhoeverOwnsIt) {
  const auto anywhere = [](const Value&, Names& names) {
    const Value value = names.valueOf("fogFar");
    return value.end == 0 ? "nothing" : numberText(value, names);
  };
  for (const std::string text :
       {"var s = { a: 1, fogFar: 50 }; u.fogFar = s.fogFar", "let fogFar = 5 * 10", "s.fogFar = 50",
        "{\"fogFar\":50}", "u = { fogFar: { value: 50 } }"}) {
    EXPECT_EQ(readMarked("=@;" + text, anywhere), "50") << text;
  }
  EXPECT_EQ(readMarked("=@; a ? fogFar : 1", anywhere), "nothing");
}

TEST(ImportValues, KeepsTheNameOfAnEnginesConstant) {
  const auto name = [](const Value& value, Names& names) { return names.follow(value).text; };
  EXPECT_EQ(readMarked("uint[] m = {GL.GL_EXP, GL.GL_LINEAR}; x = @(int)this.m[1]", name),
            "GL.GL_LINEAR");
  EXPECT_TRUE(readMarked("x = @thick ? FOG_EXP2 : FOG_LINEAR", name).starts_with("FOG_EXP2 “"));
}

TEST(ImportValues, TakesOneSideOfAConditional) {
  EXPECT_EQ(numberAfterMark("use(@a > 1 ? 50 : 9)"),
            "50 “a > 1 ? 50 : 9” on line 1 depends on a condition: “50” is used.");
  for (const char* text : {"x = @50 if a and not b else 9", "x = @o.far || 50", "x = @o?.far ?? 50",
                           "x = @a ? b : c ? 50 : 9", "const a = false; x = @a ? 9 : 50",
                           "x = @a === 'b'\n  ? 50\n  : 9", "x = @2 * (a ? 25 : 9)"}) {
    EXPECT_TRUE(numberAfterMark(text).starts_with("50 “")) << text << numberAfterMark(text);
  }
  expectFifty({"x = @50\nif a:\n\tpass"});
}

TEST(ImportValues, WorksOutConstants) {
  expectFifty({"x = @2 + 6 * 8", "x = @(2 + 3) * 10", "x = @70 - 10 - 10", "x = @200 / 2 / 2",
               "R = -25; x = @-R * 2", "x = @5\n  * 10", "x = @2 * 5 ** 2", "x = @(float)100 / 2",
               "x = @(int)50.5f", "a = 60; x = @(a) - 10", "x = @static_cast<float>(50)",
               "x = @Math.max(1, Math.min(50, 60))", "x = @Mathf.Sqrt(2500f)", "x = @50 as number",
               "x = @Mathf.Lerp(0, 100, 0.5f)", "x = @Math.PI * 100 / TAU",
               "x = @(GLfloat)-5 * -10", "<script>x = @50</script>"});
  for (const std::string value :
       {"f(1, 2)", "5px", "'far'", "1 / 0", "1 << 2", "2 < 3", "0,5", "Math.random() * 2",
        "my.max(1, 2)", "-2 ** 2", "'1' + 2", "1 +"}) {
    EXPECT_EQ(numberAfterMark("x = @" + value), "unknown") << value;
  }
}

TEST(ImportValues, DividesIntegersAsTheLanguageDoes) {
  EXPECT_EQ(numberAfterMark("x = @5 / 2"), "2.5");
  EXPECT_TRUE(
      readMarked("x = @5 / 2", numberText, true).starts_with("2 “5 / 2” on line 1 divides"));
  for (const char* text : {"x = @5 / 2f", "x = @(float)5 / 2", "float a = 5; x = @a / 2",
                           "var a: float = 5\nx = @a / 2", "a = 5; x = @float(a) / 2"}) {
    EXPECT_EQ(readMarked(text, numberText, true), "2.5") << text;
  }
}

TEST(ImportValues, TakesAControlsFirstValue) {
  expectFifty({"const { far } = useControls({ far: { value: 50, min: 1 } }); use(@far)",
               "const { a, far } = useControls('Fog', { a: 1, far: 50 }); use(@far)",
               "const c = useControls({ f: folder({ far: { value: 50 } }) }); use(@c.far)",
               "const [far, setFar] = useState<number>(50); use(@far)",
               "const far = ref(50); use(@far.value)", "let far = $state(50); use(@far)",
               "const far = uniform(float(50)); use(@far)",
               "const far = useMemo(() => 5 * 10, []); use(@far)",
               "const u = { far: { value: 50 } }; use(@u.far.value)"});
}

TEST(ImportValues, ReadsColoursOfLight) {
  for (const auto& [text, hex] :
       TextCases{{"x = @color(0x334455)", "334455"},
                 {"x = @new THREE.Color('#345').clone()", "334455"},
                 {"x = @new Color().setHSL(0.6, 0.2, 0.7)", "d1d8e2"},
                 {"x = @new Color().setHSL(0.6, 0.2, 0.7, THREE.SRGBColorSpace)", "a3afc2"},
                 {"x = @new Color(0x808080).convertSRGBToLinear()", "373737"},
                 {"c = new Color('white'); x = @c.clone().multiplyScalar(0.5)", "bcbcbc"},
                 {"x = @new Color(0).lerp(new Color(0xffffff), 0.5)", "bcbcbc"},
                 {"x = @vec3(0.5)", "bcbcbc"},
                 {"a = [1, 0, 0.5]; x = @new Color(...a)", "ff00bc"},
                 {"x = @new Color(...a)", "unknown"},
                 {"x = @new Color(0xff).offsetHSL(0, 0, 0.1)", "unknown"},
                 {"x = @new Color().setHex(0xff, LinearSRGBColorSpace)", "unknown"},
                 {"x = @'334455'", "unknown"}}) {
    EXPECT_EQ(colourAfterMark(text, kLightChannels), hex) << text;
  }
  for (const auto& [text, start] :
       TextCases{{"c = new Color(); c.setHSL(0, 1, 0.5); x = @c", "ff0000 “c”"},
                 {"c = new Color(); c.set(0xff); x = @c", "0000ff “c”"},
                 {"c = new Color(0xff); c.r = 1; x = @c", "0000ff “c” is changed"},
                 {"c = new Color(0xff); c.lerp(d, t); x = @c", "0000ff “c” is changed"}}) {
    EXPECT_TRUE(colourAfterMark(text, kLightChannels).starts_with(start)) << text;
  }
}

TEST(ImportValues, ReadsStoredColours) {
  for (const std::string value :
       {"Color3.FromHexString('#336699')", "new BABYLON.Color4(0.2, 0.4, 0.6, 1)",
        "new Color3(0.1, 0.2, 0.3).scale(2)", "new Color32(51, 102, 153, 255)",
        "new Color(51 / 255f, .4f, 0.6F)", "Color8(51, 102, 153)", "Color.html('336699')",
        "new Color(\"#336699\")", "[0.2, 0.4, 0.6]", R"({"b": 0.6, "g": 0.4, "r": 0.2})",
        "glm::vec4(0.2, 0.4, 0.6, 1)", "new Vector3f(0.2f, 0.4f, 0.6f)",
        "vec3(51, 102, 153) / 255.0", "Color(0.4, 0.8, 1.2).darkened(0.5)",
        "Color.from_hsv(7.0 / 12, 2.0 / 3, 0.6)", "new Float32Array([0.2, 0.4, 0.6, 1])",
        "0.5f * new Color(0.4f, 0.8f, 1.2f)"}) {
    EXPECT_EQ(colourAfterMark("x = @" + value, kStoredChannels), "336699") << value;
  }
  for (const auto& [text, hex] :
       TextCases{{"x = @Colors.SkyBlue", "87ceeb"},
                 {"x = @new Color3(0.5, 0.5, 0.5).toLinearSpace()", "373737"},
                 {"c = Color3.White(); x = @c.scale(0.2)", "333333"},
                 {"c = new Color4(1, 0, 0.2, 1); x = @new Color3(c.r, c.g, c.b)", "ff0033"},
                 {"GLfloat c[4] = {1, 0, 0.2, 1}; x = @c", "ff0033"},
                 {"glm::vec3 c(1, 0, 0.2); x = @c", "ff0033"},
                 {"x = @Color.GRAY", "unknown"},
                 {"x = @Color3.FromHexString('#369')", "unknown"},
                 {"x = @hsv(0.2, 0.4, 0.6)", "unknown"},
                 {"x = @Color.white * k", "unknown"}}) {
    EXPECT_EQ(colourAfterMark(text, kStoredChannels), hex) << text;
  }
}

TEST(ImportValues, ReadsTheAttributesOfComponents) {
  for (const char* tag : {R"(Fog v-if="on" :args="['#dde', 4, 5 * 10]" @a.b="f" />)",
                          "Fog bind:ref data-a='1' args={['#dde', 4, 50]} {near} />"}) {
    const Source source = sourceOf(tag);
    const Value attributes = readValue(source, {}, Form::Attributes);
    const Value* arguments = attributes.member("args");
    ASSERT_TRUE(arguments != nullptr && arguments->items.size() == 3) << tag;
    Names names(source);
    EXPECT_EQ(numberIn(arguments->items[2], names), 50);
    for (const Value& item : attributes.items) EXPECT_NE(item.key, "") << tag;
  }
}

TEST(ImportValues, KeepsItsPlacePastWhatIsNoCode) {
  const std::string minified = std::string(300, ',') + "x=`\n`;class A{static #a;b(){return'`'}}";
  for (const std::string before :
       {minified.c_str(), "a=b=>/`/.test(b);", "<p>Ann's</p>", "r'''`\n'''\n",
        "\"\"\"\\\"\"\"`\"\"\"\n", "a = `${{b: `}`}.b}`;", "a = b / 2;",
        "#if 0\n#ifndef A\n#else\n#endif\nfar = 5;\n#endif\n", "#if false\nfar = 5;\n#else\n",
        "s = R\"glsl(\nfar = 5; /*\n)glsl\";",
        "<html><p>Press ` for\nmodels/*.glb, issue #1</p><script>",
        "<body><a b=\"c;\nfar = 5\"><script>a = b `\n`;"}) {
    EXPECT_EQ(numberAfterMark(before + " far = 50; use(@far)"), "50") << before;
  }
  expectFifty({"x = @50\n%Sun.show()"});
}

TEST(ImportValues, GivesUpOnEndlessValues) {
  for (const char* piece :
       {"(", "-", "a ? ", "a ? 1 : ", "1 + ", "a.b().", "() => ", "(int)", "..."}) {
    std::string text = "a = ";
    for (int i = 0; i < 3000; ++i) text += piece;
    EXPECT_EQ(numberAfterMark(text + "1; x = @a"), "unknown") << piece;
  }
  EXPECT_EQ(colourAfterMark("a = a.scale(2); a = Color(a) * a; x = @a", kStoredChannels),
            "unknown");
}

}  // namespace
}  // namespace foglab
