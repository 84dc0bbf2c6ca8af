using SbmlTools.Diagnostics;
using SbmlTools.Model;

namespace SbmlTools.Documents;

/// <summary>
/// Holds what nests by reference to the same limit as what nests in a file's syntax.
/// Writers recurse over it, and checks walk up from every element.
/// </summary>
internal static class NestingCheck
{
    public static void Run(DocumentContent content, DiagnosticLog log)
    {
        foreach (var layout in content.Layouts)
            CheckGlyphs(layout, log);

        var models = content.Layouts.Select(layout => layout.Network).Append(content.Network).Distinct();
        foreach (var model in models)
        {
            CheckCompartments(model, log);
            CheckComplexes(model, log);
        }
    }

    private static void CheckGlyphs(SbmlLayout layout, DiagnosticLog log)
    {
        foreach (var glyph in layout.Glyphs)
        {
            if (IsTooDeep(glyph, static inner => inner.Parent))
                throw Limits.TooDeep(log, glyph.Position);
        }
    }

    private static void CheckCompartments(Network model, DiagnosticLog log)
    {
        foreach (var compartment in model.Compartments.Where(compartment => compartment.Outside is not null))
        {
            if (IsTooDeep(compartment, inner => model.Find(inner.Outside) as SbmlCompartment))
                throw Limits.TooDeep(log, compartment.Position);
        }
    }

    private static void CheckComplexes(Network model, DiagnosticLog log)
    {
        var level = model.Species;
        for (var depth = 0; level.Count > 0; depth++)
        {
            if (depth >= Limits.Nesting)
                throw Limits.TooDeep(log, level[0].Position);
            var complexes = level.Where(species => species.Components.Count > 0);
            level = [.. complexes.SelectMany(complex => complex.Components)];
        }
    }

    /// <summary>A short cycle is not too deep; it has a diagnostic of its own.</summary>
    private static bool IsTooDeep<T>(T item, Func<T, T?> outerOf)
        where T : class
    {
        // Brent's way to find a cycle: a mark that moves at each power of two comes to lie in it.
        var mark = item;
        var outer = outerOf(item);
        for (var depth = 1; outer is not null && outer != mark; depth++)
        {
            if (depth >= Limits.Nesting)
                return true;
            var isPowerOfTwo = (depth & (depth - 1)) == 0;
            if (isPowerOfTwo)
                mark = outer;
            outer = outerOf(outer);
        }
        return false;
    }
}
