using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// Joins the glyphs of a stored layout to one another and to the model, reading each id as its producer meant
/// it. Nodes come first, since links and texts go by what their nodes show.
/// </summary>
internal sealed class GlyphResolver(
    StoredLayout layout,
    Network model,
    LayoutMeaning? meaning,
    DiagnosticLog log
)
{
    private readonly GlyphIndex index = new(layout, model, log);

    public List<SbmlGlyph> Resolve()
    {
        foreach (var stored in layout.Glyphs.Where(IsNode))
            ResolveNode(stored);

        var links = new LinkResolver(layout, model, index, log);
        foreach (var stored in layout.Glyphs.Where(stored => stored.Glyph.TypedKind == GlyphKind.Link))
            links.Resolve(stored);

        // The first text of a glyph is its label.
        HashSet<SbmlGlyph> labelled = [];
        foreach (var stored in layout.Glyphs.Where(stored => stored.Glyph.TypedKind == GlyphKind.Text))
        {
            ResolveText(stored);
            if (stored.Glyph is { Parent: { } owner, Label: { } label } && labelled.Add(owner))
                owner.Label = label;
        }
        return [.. layout.Glyphs.Select(stored => stored.Glyph)];
    }

    private static bool IsNode(StoredGlyph stored) =>
        stored.Glyph.TypedKind is not (GlyphKind.Link or GlyphKind.Text);

    private void ResolveNode(StoredGlyph stored)
    {
        var glyph = stored.Glyph;
        glyph.ModelId = stored.Reference
            ?? model.FindByMetaId(stored.MetaIdReference)?.Id
            ?? meaning?.Glyphs.GetValueOrDefault(glyph.Id)?.Shows;
        var element = model.Find(glyph.ModelId);
        glyph.Label = element?.Label;
        glyph.ModelSboTerm = element?.SboTerm;
        if (element is null && glyph.ModelId is { } id)
            ReportMissingElement(glyph, id);

        if (element is SbmlSpecies || glyph.TypedKind == GlyphKind.Species)
            glyph.Meaning = GlyphMeaning.Of(EntityOf(glyph, element as SbmlSpecies));
        else if (glyph.TypedKind == GlyphKind.Reaction)
            glyph.Meaning = GlyphMeaning.Of(InteractionOf(glyph, element as SbmlReaction));
    }

    /// <summary>A general glyph may show anything that has an id.</summary>
    private void ReportMissingElement(SbmlGlyph glyph, string id)
    {
        if (glyph.TypedKind != GlyphKind.Other)
            log.Dangling("glyph", glyph.Id, Words.Lower(glyph.TypedKind), id, glyph.Position);
        else if (!index.IsKnown(id))
            log.Dangling("glyph", glyph.Id, "element", id, glyph.Position);
    }

    /// <summary>The glyph's own SBO term counts only where the model says nothing.</summary>
    private static Entity EntityOf(SbmlGlyph glyph, SbmlSpecies? species)
    {
        if (species is { Entity.Class: not SpeciesClass.Unspecified })
            return species.Entity;
        return Entity.Of(Sbo.ClassOf(glyph.SboTerm));
    }

    private static Interaction InteractionOf(SbmlGlyph glyph, SbmlReaction? reaction)
    {
        if (reaction is { Interaction: not Interaction.Unspecified })
            return reaction.Interaction;
        return Sbo.ProcessOf(glyph.SboTerm);
    }

    private void ResolveText(StoredGlyph stored)
    {
        var text = stored.Glyph;
        var labelled = index.FindNamedBy(stored);
        var origin = stored.Reference is null
            ? model.FindByMetaId(stored.MetaIdReference)
            : model.Find(stored.Reference);
        text.ModelId = origin?.Id ?? stored.Reference;
        text.ShowsName = text.Label is null && origin is not null;
        if (origin is null && FindGlyphAsOrigin(stored) is { } glyph)
        {
            labelled ??= glyph;
            text.ModelId = glyph.ModelId;
            origin = model.Find(glyph.ModelId);
        }
        if (!text.IsPart && labelled is { TypedKind: not GlyphKind.Text })
            text.Parent = labelled;

        // A text that repeats a name with its escapes is that name.
        var named = origin ?? model.Find(labelled?.ModelId);
        if (text.Label is not null && text.Label == named?.StoredName)
            text.Label = named.Name;
        text.Label ??= origin?.Label ?? text.ModelId ?? named?.Label;
    }

    /// <summary>For a text whose originOfText names no element of the model.</summary>
    private SbmlGlyph? FindGlyphAsOrigin(StoredGlyph stored)
    {
        if (stored.Reference is not { } id)
            return null;

        var text = stored.Glyph;
        if (index.Find(id) is { } glyph)
        {
            const string Message =
                "originOfText holds the id of a glyph; the text is the name of what that glyph shows.";
            log.AddOnce(DiagnosticCode.ReferenceReinterpreted, Message, text.Position, text.Id);
            return glyph;
        }
        if (!index.IsKnown(id))
            log.Dangling("text glyph", text.Id, "element", id, text.Position);
        return null;
    }
}
