using HarfBuzzSharp;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>
/// Sets a line in any script. HarfBuzz shapes only text of one direction, script, typeface and size, so the
/// line is cut into such runs. It is read a cluster at a time, which is a letter with its marks, and each
/// cluster either extends the last run or starts a new one. The runs are then put in their order from left
/// to right, and shaped.
/// </summary>
internal sealed class ShapedLine
{
    /// <summary>Skia's time to write a run into a PDF grows with the square of its length.</summary>
    private const int MostCharactersInRun = 1000;

    private readonly TextLine line;
    private readonly int[] levels;
    private readonly Script[] scripts;
    private readonly List<ShapingRun> runs = [];

    private ShapedLine(TextLine line)
    {
        this.line = line;
        levels = BidiLine.LevelsOf(line.Characters);
        scripts = ScriptsOf(line.Characters);
    }

    /// <summary>The runs, from left to right.</summary>
    public static List<GlyphRun> Set(TextLine line)
    {
        var runs = new ShapedLine(line).CutIntoRuns();
        BidiLine.Reorder(runs, run => run.Level);
        return runs.ConvertAll(run => Shaper.Shape(line, run));
    }

    private List<ShapingRun> CutIntoRuns()
    {
        var start = 0;
        while (start < line.Characters.Length)
        {
            var end = EndOfCluster(start);
            AddCluster(start, end);
            start = end;
        }
        return runs;
    }

    private int EndOfCluster(int start)
    {
        var end = start + 1;
        while (end < line.Characters.Length && IsMarkOrJoiner(line.Characters[end]) && AreAlike(start, end))
            end++;
        return end;
    }

    private void AddCluster(int start, int end)
    {
        var last = runs.LastOrDefault();
        if (last is null || !AreAlike(last.Start, start))
        {
            StartRun(start, end, TypefaceOf(start, end));
            return;
        }

        // A space between two words is as wide as their typeface has it.
        var face = line.Characters[start] == ' ' ? last.Face : TypefaceOf(start, end);
        var extended = last with { End = end };
        if (face == last.Face && extended.Length <= MostCharactersInRun)
            runs[runs.Count - 1] = extended;
        else
            StartRun(start, end, face);
    }

    private void StartRun(int start, int end, SKTypeface face) =>
        runs.Add(new ShapingRun(start, end, levels[start], scripts[start], face));

    private SKTypeface TypefaceOf(int start, int end) => Typefaces.For(line.Font, line.Substring(start, end));

    /// <summary>Whether two characters agree in all that a run asks for but the typeface.</summary>
    private bool AreAlike(int first, int second) =>
        levels[first] == levels[second]
        && scripts[first].Equals(scripts[second])
        && line.IsRaised(first) == line.IsRaised(second);

    /// <summary>These work only in the typeface of the letter before them.</summary>
    private static bool IsMarkOrJoiner(int character) =>
        UnicodeFunctions.Default.GetGeneralCategory(character)
            is UnicodeGeneralCategory.NonSpacingMark
                or UnicodeGeneralCategory.SpacingMark
                or UnicodeGeneralCategory.EnclosingMark
                or UnicodeGeneralCategory.Format;

    /// <summary>Digits, punctuation and marks take the script before them, or else the first.</summary>
    private static Script[] ScriptsOf(int[] characters)
    {
        var scripts = Array.ConvertAll(characters, UnicodeFunctions.Default.GetScript);
        var current = scripts.Where(IsSpecific).DefaultIfEmpty(Script.Common).First();
        for (var i = 0; i < scripts.Length; i++)
        {
            if (IsSpecific(scripts[i]))
                current = scripts[i];
            scripts[i] = current;
        }
        return scripts;
    }

    private static bool IsSpecific(Script script) =>
        !script.Equals(Script.Common) && !script.Equals(Script.Inherited);
}
