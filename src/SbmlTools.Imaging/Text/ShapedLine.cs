using HarfBuzzSharp;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>A stretch of a line with one direction, script, typeface and size.</summary>
internal sealed record ShapingRun(int Start, int End, int Level, Script Script, SKTypeface Face);

/// <summary>Sets a line in any script: cuts it into runs, orders them, and has each shaped.</summary>
internal static class ShapedLine
{
    /// <summary>Skia's time to write a run into a PDF grows with the square of its length.</summary>
    private const int LongestRun = 1000;

    /// <summary>The runs, from left to right.</summary>
    public static List<GlyphRun> Set(TextLine line)
    {
        var runs = RunsOf(line);
        BidiLine.Reorder(runs, run => run.Level);
        return runs.ConvertAll(run => Shaper.Shape(line, run));
    }

    private static List<ShapingRun> RunsOf(TextLine line)
    {
        var characters = line.Characters;
        var levels = BidiLine.LevelsOf(characters);
        var scripts = ScriptsOf(characters);
        var runs = new List<ShapingRun>();
        for (int start = 0, end; start < characters.Length; start = end)
        {
            end = start + 1;
            while (end < characters.Length && Attaches(characters[end]) && SetAlike(start, end))
                end++;

            var last = runs.LastOrDefault();
            var follows = last is not null && SetAlike(last.Start, start);
            // A space between two words is as wide as their typeface has it.
            var isInnerSpace = follows && characters[start] == ' ';
            var face = isInnerSpace ? last!.Face : Typefaces.For(line.Font, line.Substring(start, end));
            if (follows && last!.Face == face && end - last.Start <= LongestRun)
                runs[runs.Count - 1] = last with { End = end };
            else
                runs.Add(new(start, end, levels[start], scripts[start], face));
        }
        return runs;

        bool SetAlike(int a, int b) =>
            levels[a] == levels[b] && scripts[a].Equals(scripts[b]) && line.IsRaised(a) == line.IsRaised(b);
    }

    /// <summary>Marks and joiners work only in the typeface of the letter before them.</summary>
    private static bool Attaches(int character) =>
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
