namespace SbmlTools;

/// <summary>The colours, gradients and line endings that one render information can name.</summary>
internal sealed class StyleDefinitions
{
    private readonly List<RenderInformation> searched;
    private readonly Dictionary<string, (Color?, Gradient?)> paints = [];

    public StyleDefinitions(SbmlLayout layout, RenderInformation? chosen, RenderInformation? builtIn = null)
    {
        // Some producers use names from the global block without referring to it, so the rest is searched after the chain.
        searched = [.. ChainOf(layout, chosen).Concat(layout.GlobalStyles).Concat(layout.LocalStyles).Append(builtIn).OfType<RenderInformation>().Distinct()];
    }

    /// <summary>A render information and those it builds on, nearest first. A cycle ends the chain.</summary>
    public static List<RenderInformation> ChainOf(SbmlLayout layout, RenderInformation? start)
    {
        var chain = new List<RenderInformation>();
        for (var link = start; link is not null && !chain.Contains(link); link = Referenced(layout, link))
            chain.Add(link);
        return chain;
    }

    public static RenderInformation? Referenced(SbmlLayout layout, RenderInformation from) => from.Reference is not { } id ? null
        : (layout.LocalStyles.Contains(from) ? layout.LocalStyles.Concat(layout.GlobalStyles) : layout.GlobalStyles)
            .Where(i => i.Id == id).OrderBy(i => i == from).FirstOrDefault();

    /// <summary>What a stroke or fill value means. Both halves are null if it is not defined.</summary>
    public (Color? Color, Gradient? Gradient) FindPaint(string name)
    {
        if (!paints.TryGetValue(name, out var paint))
            paints[name] = paint = Search(name);
        return paint;
    }

    public LineEnding? FindEnding(string id)
    {
        foreach (var information in searched)
        {
            if (information.LineEndings.TryGetValue(id, out var ending))
                return ending;
        }
        return null;
    }

    private (Color?, Gradient?) Search(string name)
    {
        foreach (var information in searched)
        {
            if (information.Colors.TryGetValue(name, out var color))
                return (color, null);
            if (information.Gradients.TryGetValue(name, out var gradient))
                return (null, gradient);
        }
        return (name == Presentation.NoPaint ? Color.Transparent : Color.Parse(name), null);
    }
}
