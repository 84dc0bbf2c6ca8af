using SbmlTools.Styles;

namespace SbmlTools.Layouts;

/// <summary>The colours, gradients and line endings that one render information can name.</summary>
internal sealed class StyleDefinitions
{
    private readonly List<RenderInformation> searched;
    private readonly Dictionary<string, (Color?, Gradient?)> paints = [];

    public StyleDefinitions(SbmlLayout layout, RenderInformation? chosen, RenderInformation? builtIn = null)
    {
        // Some producers use names from the global block without referring to it, so the rest is searched
        // after the chain.
        RenderInformation?[] inOrder =
        [
            .. ChainOf(layout, chosen),
            .. layout.GlobalStyles,
            .. layout.LocalStyles,
            builtIn,
        ];
        searched = [.. inOrder.OfType<RenderInformation>().Distinct()];
    }

    /// <summary>A render information and those it builds on, nearest first. A cycle ends the chain.</summary>
    public static List<RenderInformation> ChainOf(SbmlLayout layout, RenderInformation? start)
    {
        if (start is null)
            return [];
        if (start.Reference is null)
            return [start];

        List<RenderInformation> chain = [];
        HashSet<RenderInformation> seen = [];
        var baseOf = References(layout);
        for (var link = start; link is not null && seen.Add(link); link = baseOf(link))
            chain.Add(link);
        return chain;
    }

    /// <summary>
    /// Finds what a render information builds on. A global one sees only the others that are global.
    /// </summary>
    public static Func<RenderInformation, RenderInformation?> References(SbmlLayout layout)
    {
        var locals = layout.LocalStyles.ToHashSet();
        var byId = layout.LocalStyles.Concat(layout.GlobalStyles).ToLookup(render => render.Id);
        return BaseOf;

        RenderInformation? BaseOf(RenderInformation from)
        {
            if (from.Reference is not { } id)
                return null;
            var visible = byId[id].Where(other => locals.Contains(from) || !locals.Contains(other));

            // A local one may have the id of the global one that it builds on.
            return visible.OrderBy(other => other == from).FirstOrDefault();
        }
    }

    /// <summary>What a stroke or fill value means. Both halves are null if it is not defined.</summary>
    public (Color? Color, Gradient? Gradient) FindPaint(string name)
    {
        if (paints.TryGetValue(name, out var paint))
            return paint;
        paint = Search(name);
        paints[name] = paint;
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
