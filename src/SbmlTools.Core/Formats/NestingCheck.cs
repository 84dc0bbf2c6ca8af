using SbmlTools.Diagnostics;
using SbmlTools.Documents;

namespace SbmlTools.Formats;

/// <summary>Holds what nests by reference to the same limit as what nests in the XML. Writers recurse over it, and checks walk up from every element.</summary>
internal static class NestingCheck
{
    public static void Run(DocumentContent content, DiagnosticLog log)
    {
        foreach (var layout in content.Layouts)
        {
            foreach (var glyph in layout.Glyphs)
            {
                if (IsTooDeep(glyph, static g => g.Parent))
                    throw Limits.TooDeep(log, glyph.Position);
            }
        }
        foreach (var model in content.Layouts.Select(l => l.Network).Append(content.Network).Distinct())
        {
            if (
                model.Compartments.Find(c =>
                    c.Outside is not null
                    && IsTooDeep(c, inner => model.Find(inner.Outside) as SbmlCompartment)
                ) is
                { } compartment
            )
            {
                throw Limits.TooDeep(log, compartment.Position);
            }
            List<SbmlSpecies> level = model.Species;
            for (var depth = 0; level.Count > 0; depth++)
            {
                level =
                    depth < Limits.Nesting
                        ? [.. level.Where(s => s.Components.Count > 0).SelectMany(s => s.Components)]
                        : throw Limits.TooDeep(log, level[0].Position);
            }
        }
    }

    /// <summary>A short cycle is not too deep; it has a diagnostic of its own.</summary>
    private static bool IsTooDeep<T>(T item, Func<T, T?> outer)
        where T : class
    {
        var (at, mark) = (outer(item), item);
        for (var depth = 1; at is not null && at != mark; depth++, at = outer(at))
        {
            if (depth >= Limits.Nesting)
                return true;
            // A mark that moves at each power of two comes to lie in any cycle.
            mark = (depth & (depth - 1)) == 0 ? at : mark;
        }
        return false;
    }
}
