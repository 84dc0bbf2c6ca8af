using SbmlTools.Scenes;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>Sets text in runs, each in a typeface that has its letters.</summary>
internal static class SkiaText
{
    private sealed record Run(string Text, SKTypeface Face, bool? IsRaised);

    public static void Paint(SKCanvas canvas, SceneText text)
    {
        using var paint = new SKPaint { IsAntialias = true, Color = SkiaPainter.ColorOf(text.Color) };
        var (start, baseline) = (0, text.Position.Y);
        foreach (var line in text.Text.Split('\n'))
        {
            var runs = RunsOf(text, start, start + line.Length).ConvertAll(run => (run.Text, Shift: text.ShiftOf(run.IsRaised), Font: FontOf(run, text.Font)));
            var width = runs.Sum(run => run.Font.MeasureText(run.Text));
            var x = (float)text.Position.X - width * text.Anchor switch { TextAnchor.Middle => 0.5f, TextAnchor.End => 1, _ => 0 };
            if (text.Font.Underline)
                canvas.DrawRect(x, (float)(baseline + 0.1 * text.Font.Size), width, (float)(0.07 * text.Font.Size), paint);
            foreach (var (letters, shift, font) in runs)
            {
                canvas.DrawText(letters, x, (float)(baseline + shift), font, paint);
                x += font.MeasureText(letters);
                font.Dispose();
            }
            (start, baseline) = (start + line.Length + 1, baseline + TextMetrics.LineHeight * text.Font.Size);
        }
    }

    private static SKFont FontOf(Run run, Font font) => new(run.Face, (float)(font.Size * (run.IsRaised is null ? 1 : SceneText.ScriptScale)))
    {
        Subpixel = true,
        LinearMetrics = true,
        Hinting = SKFontHinting.None,
        BaselineSnap = false,
        Embolden = font.Bold && !run.Face.IsBold,
        SkewX = font.Italic && !run.Face.IsItalic ? -0.2f : 0,
    };

    private static List<Run> RunsOf(SceneText text, int start, int end)
    {
        var (runs, all) = (new List<Run>(), text.Text);
        for (int at = start, next; at < end; at = next)
        {
            next = at + (char.IsSurrogatePair(all, at) ? 2 : 1);
            var (letter, index) = (char.IsControl(all[at]) || (char.IsSurrogate(all[at]) && next == at + 1) ? " " : all.Substring(at, next - at), at);
            // As in SVG, spaces at the ends of a line, and all but one in a row, take no room.
            if (letter == " " && (runs.Count == 0 || next == end || char.IsWhiteSpace(all[next])))
                continue;
            var run = new Run(letter, Typefaces.For(text.Font, char.ConvertToUtf32(letter, 0)), text.Scripts.Where(s => index >= s.Start && index < s.Start + s.Length).Select(s => (bool?)s.IsRaised).FirstOrDefault());
            if (runs is [.., var last] && last.Face == run.Face && last.IsRaised == run.IsRaised)
                runs[runs.Count - 1] = last with { Text = last.Text + letter };
            else
                runs.Add(run);
        }
        return runs;
    }
}
