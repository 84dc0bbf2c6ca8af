using SbmlTools.Arranging;
using SbmlTools.Diagnostics;
using SbmlTools.Formats;

namespace SbmlTools;

/// <summary>Puts a model together from its submodels.</summary>
public static class SbmlExpanding
{
    /// <summary>
    /// The flat model: one model that holds what all the submodels hold, with the deletions, replacements and
    /// conversion factors carried out. A document that does not use the comp package is returned as it is.
    /// </summary>
    /// <remarks>
    /// An external model is read only from the document's own folder or below, or its archive.
    /// </remarks>
    /// <exception cref="SbmlException">
    /// A model or an element is missing, a model contains itself, or the flat model would be too large.
    /// </exception>
    public static SbmlDocument Expand(this SbmlDocument document, CancellationToken cancellation = default)
    {
        var source = document.Core;
        var log = new DiagnosticLog(source.Origin.Path);
        if (source.Format.Flatten(source, log, cancellation) is not { } bytes)
            return document;
        var origin = source.Origin with { IsDerived = true };
        return new SbmlDocument(DocumentReader.Read(bytes, origin, log.Entries, cancellation));
    }

    /// <summary>
    /// What pictures, layouts and selections work on: the flat model of a model with submodels, and any other
    /// as it is. So is one that cannot be flattened but has a diagram of its own.
    /// </summary>
    internal static SbmlDocument Whole(this SbmlDocument document, CancellationToken cancellation)
    {
        if (!document.Network.HasSubmodels)
            return document;
        try
        {
            return document.Expand(cancellation);
        }
        catch (SbmlException) when (document.FindLayout() is not null)
        {
            return document;
        }
    }

    /// <summary>
    /// The <see cref="Whole"/> model, with a main diagram that shows all of it if it has any.
    /// </summary>
    internal static SbmlDocument WholeToDraw(this SbmlDocument document, CancellationToken cancellation)
    {
        var whole = document.Whole(cancellation);
        return whole == document ? document : whole.WithWholeDiagram(cancellation);
    }

    /// <summary>
    /// Each diagram of a flat model shows one of the models that went into it. One that has most of the
    /// species gets the rest added. Any other is a poor start for the whole, which is laid out afresh.
    /// </summary>
    internal static SbmlDocument WithWholeDiagram(this SbmlDocument flat, CancellationToken cancellation)
    {
        if (flat.FindLayout() is null || flat.Species.Count == 0)
            return flat;
        var options = new SbmlLayoutOptions
        {
            Replace = 2 * flat.CountUndrawnSpecies() >= flat.Species.Count,
        };
        var edit = Rearranging.Plan(flat.Core, options, cancellation);
        return edit is null ? flat : flat.Apply(edit, cancellation);
    }

    /// <summary>How many species the main diagram lacks. 0 if there is no diagram.</summary>
    internal static int CountUndrawnSpecies(this SbmlDocument document)
    {
        if (document.FindLayout() is not { } layout)
            return 0;
        var drawn = layout.Glyphs.Select(glyph => glyph.ModelId).ToHashSet();
        return document.Species.Count(species => !drawn.Contains(species.Id));
    }
}
