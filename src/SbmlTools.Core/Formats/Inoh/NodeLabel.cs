using SbmlTools.Geometry;
using SbmlTools.Notation;
using SbmlTools.Styles;

namespace SbmlTools.Formats.Inoh;

/// <summary>
/// The name of a node as it is shown. One that is too long for its node shrinks, and if that is not enough
/// it is cut, unless the file asks for it whole.
/// </summary>
internal sealed record NodeLabel(string Text, Box Box, Presentation Look)
{
    private const double UsualFontSize = 12;
    private const double SmallestFontSize = 6;

    // Widths of letters, as shares of the font size.
    private const double MonospaceWidth = 0.6;
    private const double NarrowestLetter = 0.2;

    /// <summary>How much narrower than its node a name has to be.</summary>
    private const double WidthPadding = 2;

    /// <summary>How much higher than its text the box of a name is.</summary>
    private const double HeightPadding = 6;

    /// <summary>The gap between a node and a name to its left or right.</summary>
    private const double SideGap = 3;

    public static NodeLabel Of(StoredObject node, string name)
    {
        var fontSize = node.FontSize > 0 ? node.FontSize.Value : UsualFontSize;
        var available = Math.Max(0, node.Bounds!.Value.Width - WidthPadding);
        var text = name;
        if (!node.KeepsWholeLabel && WidthOf(node, name, fontSize) > available)
        {
            fontSize = ShrunkFontSize(node, name, fontSize, available);
            text = CutToFit(node, name, fontSize, available);
        }
        var family = node.HasMonospaceFont ? "monospace" : node.Font;
        var look = Shapes.Lettering(fontSize, DefaultNotation.LabelInk) with
        {
            FontFamily = family ?? "sans-serif",
        };
        return new NodeLabel(text, BoxOf(node, text, fontSize), look);
    }

    /// <summary>The size at which the name fits, in steps of a half, but not too small to read.</summary>
    private static double ShrunkFontSize(StoredObject node, string name, double fontSize, double available)
    {
        var fitting = Math.Floor(2 * fontSize * available / WidthOf(node, name, fontSize)) / 2;
        return Math.Max(Math.Min(fontSize, SmallestFontSize), fitting);
    }

    /// <summary>
    /// Drops letters from the end until the rest fits with an ellipsis, or only one is left.
    /// </summary>
    private static string CutToFit(StoredObject node, string name, double fontSize, double available)
    {
        // More letters than this cannot fit, which saves measuring a very long name again and again.
        var tooMany = (int)(available / (NarrowestLetter * fontSize)) + 2;
        var text = name;
        for (var length = Math.Min(name.Length, tooMany) - 1; length > 0; length--)
        {
            if (WidthOf(node, text, fontSize) <= available)
                break;
            text = StartOf(name, length).TrimEnd() + "…";
        }
        return text;
    }

    /// <summary>A surrogate pair is never split. It is left out, unless it is the first letter.</summary>
    private static string StartOf(string name, int length)
    {
        if (!char.IsHighSurrogate(name[length - 1]))
            return name.Substring(0, length);
        return name.Substring(0, length == 1 ? 2 : length - 1);
    }

    private static Box BoxOf(StoredObject node, string text, double fontSize)
    {
        var box = node.Bounds!.Value;
        var width = WidthOf(node, text, fontSize);
        var height = TextMetrics.Height(text, fontSize) + HeightPadding;
        return node.LabelPlace switch
        {
            LabelPlace.Below => box with { Y = box.Bottom, Height = height },
            LabelPlace.Above => box with { Y = box.Y - height, Height = height },
            LabelPlace.Right => box with { X = box.Right + SideGap, Width = width },
            LabelPlace.Left => box with { X = box.X - width - SideGap, Width = width },
            // The middle of an open compound is taken by what it holds.
            _ when node.IsOpen => box with { Height = height },
            _ => box,
        };
    }

    private static double WidthOf(StoredObject node, string text, double fontSize) =>
        node.HasMonospaceFont ? MonospaceWidth * fontSize * text.Length : TextMetrics.Width(text, fontSize);
}
