using SbmlTools.Compatibility;
using SbmlTools.Imaging;
using SbmlTools.Layouts;
using SbmlTools.Pictures;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SkiaSharp;

namespace SbmlTools.Tests;

/// <summary>Text that has to be ordered or shaped, as librsvg draws it and Poppler reads it.</summary>
public sealed class TextShapingTests : IDisposable
{
    private const string DejaVu = "DejaVu Sans";
    private const string Devanagari = "Lohit Devanagari";
    private const string Thai = "Loma";
    private const int Width = 1600;
    private const int Height = 260;
    private const int FontSize = 60;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [JudgedTheory(DejaVu)]
    [InlineData("גלוקוז")]
    [InlineData("جلوكوز")]
    [InlineData("حمض اللاكتيك")]
    [InlineData("ATP גלוקוז 6 (x)")]
    [InlineData("גלוקוז (פוספט] 1,6 <א")]
    [InlineData("حمض 25% (سكر)")]
    [InlineData("גלוקוז جلوكوز")]
    [InlineData("سُكَّر")]
    [InlineData("שָׁלוֹם")]
    [InlineData("می\u200Cشود ۱۲۳")]
    [InlineData("\u202BATP גלוקוז!\u202C x")]
    [InlineData("E\u0301 i\u0308 a\u00ADb")]
    public void A_line_is_drawn_as_librsvg_draws_it(string text) => ExpectAsLibrsvg(Label(text));

    [JudgedTheory(Devanagari)]
    [InlineData("क्षत्रिय कि")]
    public void Devanagari_has_its_conjuncts_and_vowel_order(string text) =>
        ExpectAsLibrsvg(Label(text, Devanagari));

    [JudgedTheory(Thai)]
    [InlineData("น้ำ ที่ ปี่")]
    public void Thai_marks_are_stacked(string text) => ExpectAsLibrsvg(Label(text, Thai));

    [JudgedTheory(DejaVu)]
    [InlineData("Start")]
    [InlineData("Middle")]
    [InlineData("End")]
    public void Each_line_stands_at_the_anchor(string anchor) =>
        ExpectAsLibrsvg(Label("גלוקוז 6\nجلوكوز فوسفات\nADP", anchor: Enum.Parse<TextAnchor>(anchor)));

    [JudgedTheory(DejaVu, "Liberation Sans")]
    [InlineData("ADP جلوكوز فوسفات 6", false)]
    [InlineData("جلوكوز", true)]
    public void A_font_without_Arabic_borrows_it(string text, bool italic) =>
        ExpectAsLibrsvg(Label(text, "Liberation Sans", italic: italic));

    [JudgedTheory(DejaVu)]
    [InlineData(true)]
    [InlineData(false)]
    public void A_script_is_shaped_too(bool isRaised) =>
        ExpectAsLibrsvg(Label("Caجلوكوز", scripts: [new(2, 6, isRaised)]));

    // librsvg orders each tspan apart, so it is given the pieces in the order that Unicode's rules give.
    [JudgedTheory(DejaVu)]
    [InlineData(true)]
    [InlineData(false)]
    public void A_script_keeps_its_place_among_right_to_left_words(bool isRaised)
    {
        var ours = Paint(Label("אבג2דהו", scripts: [new(3, 1, isRaised)]));
        var theirs = Librsvg(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Height}" font-family="{DejaVu}">
              <rect width="100%" height="100%" fill="white"/>
              <text x="{Width / 2}" y="80" font-size="60">דהו<tspan font-size="42"
                dy="{(isRaised ? -21 : 12)}">2</tspan><tspan dy="{(isRaised ? 21 : -12)}">אבג</tspan></text>
            </svg>
            """
        );
        ExpectAlike(ours, theirs);
    }

    [JudgedTheory(DejaVu)]
    [InlineData("جلوكوز")]
    [InlineData("גלוקוז")]
    public void A_PDF_gives_back_the_letters_in_reading_order(string name) =>
        Assert.Contains(name, TextOfPdf(RightToLeftMap()), StringComparison.Ordinal);

    [JudgedTheory(Devanagari)]
    [InlineData("क्षत्रिय")]
    public void A_PDF_gives_back_the_letters_of_a_conjunct(string name) =>
        Assert.Contains(name, TextOfPdf(RightToLeftMap().With("גלוקוז", name)), StringComparison.Ordinal);

    [JudgedTheory(DejaVu)]
    [InlineData("\u200F")]
    [InlineData("\u2067\u2069\n\u202E")]
    public void Directional_marks_alone_draw_nothing(string text) =>
        Assert.All(Paint(Label(text)), pixel => Assert.Equal(SKColors.White, pixel));

    private static string RightToLeftMap() =>
        File.ReadAllText(Path.Combine(Root, "tests", "SbmlTools.Tests", "Pictures", "right-to-left.xml"));

    private static Scene Label(
        string text,
        string family = DejaVu,
        TextAnchor anchor = TextAnchor.Start,
        bool italic = false,
        ScriptRun[] scripts = null
    )
    {
        var font = new Font(family, FontSize, Bold: false, italic, Underline: false);
        var node = new SceneText(text, new(Width / 2, 80), anchor, font, Color.Black)
        {
            Scripts = scripts ?? [],
        };
        return new([node], new(0, 0, Width, Height)) { Background = new(255, 255, 255) };
    }

    private static SKColor[] Paint(Scene scene)
    {
        using var bitmap = new SKBitmap(Width, Height);
        using var canvas = new SKCanvas(bitmap);
        new SkiaPainter(canvas, default).Paint(scene, 1);
        return bitmap.Pixels;
    }

    private static void ExpectAlike(SKColor[] ours, SKColor[] theirs)
    {
        Assert.InRange(ShareOfStrayInk(ours, theirs), 0, 0.002);
        Assert.InRange(ShareOfStrayInk(theirs, ours), 0, 0.002);
    }

    /// <summary>Ink with none near it in the other picture. librsvg rounds glyphs to whole pixels.</summary>
    private static double ShareOfStrayInk(SKColor[] picture, SKColor[] other)
    {
        const int Reach = 2;
        const int Dark = 100;
        const int Faint = 200;
        var steps = Enumerable.Range(-Reach, 2 * Reach + 1).ToList();
        var nearby = steps.SelectMany(down => steps.Select(across => down * Width + across)).ToList();
        var ink = Enumerable.Range(0, picture.Length).Where(at => picture[at].Green < Dark).ToList();
        Assert.NotEmpty(ink);
        var stray = ink.Count(at => nearby.TrueForAll(step => other[at + step].Green >= Faint));
        return (double)stray / ink.Count;
    }

    private void ExpectAsLibrsvg(Scene scene) => ExpectAlike(Paint(scene), Librsvg(SvgWriter.Write(scene)));

    private SKColor[] Librsvg(string svg)
    {
        Corpus.Judge("rsvg-convert", "--output", scratch["label.png"], scratch.Write("label.svg", svg));
        using var bitmap = SKBitmap.Decode(scratch["label.png"]);
        return bitmap.Pixels;
    }

    private string TextOfPdf(string map)
    {
        var pdf = SbmlDocument.Parse(map).Picture().ToImage(new() { Format = ImageFormat.Pdf });
        Corpus.Judge("pdftotext", "-enc", "UTF-8", scratch.Write("map.pdf", pdf), scratch["map.txt"]);
        return File.ReadAllText(scratch["map.txt"]);
    }

    private sealed class JudgedTheoryAttribute : TheoryAttribute
    {
        public JudgedTheoryAttribute(params string[] fonts)
        {
            if (!Corpus.HasJudges.Value)
                Skip = "it needs librsvg and Poppler, which .ci/run installs.";
            else if (fonts.Except(SKFontManager.Default.FontFamilies).FirstOrDefault() is { } missing)
                Skip = $"it needs the font {missing}.";
        }
    }
}
