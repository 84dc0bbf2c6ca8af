using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Joins the glyphs of a stored layout to one another and to the model, reading each id as its producer meant it.</summary>
internal sealed class GlyphResolver(
    StoredLayout layout,
    Network model,
    LayoutMeaning? meaning,
    DiagnosticLog log
)
{
    private readonly Dictionary<string, SbmlGlyph> byId = new(layout.Glyphs.Count);
    private readonly HashSet<SbmlParticipant> linked = [];
    private ILookup<string?, SbmlGlyph>? speciesGlyphs;

    public List<SbmlGlyph> Resolve()
    {
        IndexIds();
        foreach (
            var stored in layout.Glyphs.Where(s =>
                s.Glyph.TypedKind is not (GlyphKind.Link or GlyphKind.Text)
            )
        )
        {
            ResolveNode(stored);
        }
        foreach (var stored in layout.Glyphs.Where(s => s.Glyph.TypedKind == GlyphKind.Link))
            ResolveLink(stored);
        var labelled = new HashSet<SbmlGlyph>();
        foreach (var stored in layout.Glyphs.Where(s => s.Glyph.TypedKind == GlyphKind.Text))
        {
            ResolveText(stored);
            if (stored.Glyph is { Parent: { } owner, Label: { } label } && labelled.Add(owner))
                owner.Label = label;
        }
        return [.. layout.Glyphs.Select(s => s.Glyph)];
    }

    private void IndexIds()
    {
        IdPool? madeUp = null;
        foreach (var glyph in layout.Glyphs.Select(s => s.Glyph))
        {
            if (glyph.Id.Length == 0)
            {
                madeUp ??= new IdPool(layout.Glyphs.Select(s => s.Glyph.Id));
                glyph.Id = madeUp.Take(Words.Lower(glyph.TypedKind) + "Glyph");
                log.AddOnce(
                    DiagnosticCode.MissingId,
                    "Some glyphs have no id; ids were made up.",
                    glyph.Position
                );
            }
            if (!byId.TryAdd(glyph.Id, glyph))
            {
                log.Add(
                    DiagnosticCode.DuplicateId,
                    $"Two glyphs have the id '{glyph.Id}'; references go to the first.",
                    glyph.Position,
                    glyph.Id
                );
            }
        }
    }

    private void ResolveNode(StoredGlyph stored)
    {
        var glyph = stored.Glyph;
        glyph.ModelId = stored.Reference
            ?? model.FindByMetaId(stored.MetaIdReference)?.Id
            ?? meaning?.Glyphs.GetValueOrDefault(glyph.Id)?.Shows;
        var element = model.Find(glyph.ModelId);
        (glyph.Label, glyph.ModelSboTerm) = (element?.Label, element?.SboTerm);
        if (
            element is null
            && glyph.ModelId is { } id
            && !(glyph.TypedKind == GlyphKind.Other && IsKnown(id))
        )
        {
            log.Dangling(
                "glyph",
                glyph.Id,
                glyph.TypedKind == GlyphKind.Other ? "element" : Words.Lower(glyph.TypedKind),
                id,
                glyph.Position
            );
        }

        if (element is SbmlSpecies || glyph.TypedKind == GlyphKind.Species)
        {
            var entity = (element as SbmlSpecies)?.Entity ?? Entity.Unspecified;
            glyph.Meaning = GlyphMeaning.Of(
                entity.Class == SpeciesClass.Unspecified ? Entity.Of(Sbo.ClassOf(glyph.SboTerm)) : entity
            );
        }
        else if (glyph.TypedKind == GlyphKind.Reaction)
        {
            glyph.Meaning = GlyphMeaning.Of(
                element is SbmlReaction { Interaction: not Interaction.Unspecified and var kind }
                    ? kind
                    : Sbo.ProcessOf(glyph.SboTerm)
            );
        }
    }

    private bool IsKnown(string id) =>
        model.Find(id) is not null
        || model.FindParticipant(id) is not null
        || model.OtherIds.Contains(id)
        || byId.ContainsKey(id)
        || id == model.Id;

    private void ResolveLink(StoredGlyph stored)
    {
        var link = stored.Glyph;
        link.Target = FindGlyph(stored);
        link.MissingTargetId = link.Target is null ? stored.GlyphReference : null;
        var participant = FindParticipant(stored);
        link.ModelId = link.Target?.ModelId
            ?? participant?.Species
            ?? (model.Find(stored.Reference) as SbmlSpecies)?.Id;
        link.Target ??= NearestGlyphOf(link);

        var stated = ParseRole(stored);
        if (stated is { } drawn && link.Parent?.TypedKind == GlyphKind.Reaction)
            stated = AgreeWithModel(link, drawn);
        participant ??= GuessParticipant(link, stated?.Side());
        link.ParticipantId = participant?.Id;
        var effect = participant is { Effect: not Interaction.Unspecified }
            ? participant.Effect
            : Sbo.EffectOf(link.SboTerm);
        link.TypedRole = stated
            ?? (participant is not null ? LinkRoles.Of(participant) : RoleOfTerm(link.SboTerm, effect));
        if (stated is null && link.TypedRole == LinkRole.Modifier)
            link.TypedRole = LinkRoles.OfEffect(effect);
        // A stated activator or inhibitor wins over a term that says otherwise.
        if (
            link.TypedRole == LinkRole.Modifier
            || link.TypedRole == LinkRoles.OfEffect(effect)
            || (link.TypedRole, effect) is (LinkRole.Activator, Interaction.Catalysis)
        )
        {
            link.Meaning = GlyphMeaning.Of(effect);
        }
    }

    private LinkRole AgreeWithModel(SbmlGlyph link, LinkRole drawn)
    {
        if (
            model.Find(link.Parent!.ModelId) is not SbmlReaction reaction
            || !ModelSides.Contradicts(reaction, link.ModelId, drawn)
        )
        {
            return drawn;
        }

        // COPASI calls the reactants of a reversible reaction products, to give them an arrowhead. They keep that style.
        if (reaction.Reversible && drawn.Side() == ParticipantSide.Product)
        {
            link.ObjectRole ??= Words.Lower(drawn);
            return ModelSides.Opposite(drawn);
        }

        // A reversible reaction does run the way that it is drawn, too.
        var code = reaction.Reversible
            ? DiagnosticCode.DirectionReversed
            : DiagnosticCode.ParticipantMismatch;
        ModelSides.Report(code, reaction, link.ModelId, drawn, link.Position, log);
        return ModelSides.Opposite(drawn);
    }

    private static LinkRole RoleOfTerm(string? term, Interaction effect) =>
        Sbo.Number(term) switch
        {
            10 or 15 => LinkRole.Substrate,
            11 => LinkRole.Product,
            604 => LinkRole.SideSubstrate,
            603 => LinkRole.SideProduct,
            19 => LinkRole.Modifier,
            _ => effect == Interaction.Unspecified ? LinkRole.Undefined : LinkRoles.OfEffect(effect),
        };

    private LinkRole? ParseRole(StoredGlyph stored)
    {
        if (stored.Role is not { } word)
            return null;
        var role = word is [>= '0' and <= '7'] ? (LinkRole)(word[0] - '0') : Words.Parse<LinkRole>(word);
        if (stored.Glyph.Parent?.TypedKind != GlyphKind.Reaction)
        {
            stored.Glyph.FreeRole = role is null ? word : null;
        }
        else if (role is null)
        {
            log.Add(
                DiagnosticCode.InvalidValue,
                $"The role '{word}' is not one of the eight; it was taken from the model.",
                stored.Glyph.Position,
                stored.Glyph.Id
            );
        }
        return role;
    }

    private SbmlParticipant? FindParticipant(StoredGlyph stored)
    {
        var link = stored.Glyph;
        if (stored.Reference is not { } id)
        {
            return stored.MetaIdReference is { } metaId
                ? ParticipantsOf(link).FirstOrDefault(p => p.MetaId == metaId)
                : null;
        }
        if (model.FindParticipant(id) is { } participant)
            return participant;
        if (link.Parent?.TypedKind == GlyphKind.Reaction && model.Find(id) is SbmlSpecies)
        {
            log.AddOnce(
                DiagnosticCode.ReferenceReinterpreted,
                "speciesReference holds the id of a species; it was matched to that species' part in the reaction.",
                link.Position,
                link.Id
            );
        }
        else if (!IsKnown(id))
        {
            log.Dangling("glyph", link.Id, "species reference", id, link.Position);
        }
        return null;
    }

    private IEnumerable<SbmlParticipant> ParticipantsOf(SbmlGlyph link) =>
        model.Find(link.Parent?.ModelId) switch
        {
            SbmlReaction reaction => reaction.Participants,
            Transition transition => transition.Participants,
            _ => [],
        };

    /// <summary>A species that is in a reaction twice gives its parts to its links in order.</summary>
    private SbmlParticipant? GuessParticipant(SbmlGlyph link, ParticipantSide? side)
    {
        SbmlParticipant? first = null;
        foreach (var participant in ParticipantsOf(link))
        {
            if (participant.Species != link.ModelId || (side is not null && participant.Side != side))
                continue;
            if (linked.Add(participant))
                return participant;
            first ??= participant;
        }
        return first;
    }

    private SbmlGlyph? NearestGlyphOf(SbmlGlyph link)
    {
        if (link.ModelId is null)
            return null;
        speciesGlyphs ??= layout
            .Glyphs.Select(s => s.Glyph)
            .Where(g => g.TypedKind == GlyphKind.Species)
            .ToLookup(g => g.ModelId);
        var near = (link.Extent ?? link.Parent?.Extent)?.Center ?? default;
        return speciesGlyphs[link.ModelId].MinBy(g => g.Bounds?.DistanceTo(near) ?? double.MaxValue);
    }

    private SbmlGlyph? FindGlyph(StoredGlyph stored)
    {
        if (stored.GlyphReference is not { } id)
            return null;
        if (!byId.TryGetValue(id, out var found))
            log.Dangling("glyph", stored.Glyph.Id, "glyph", id, stored.Glyph.Position);
        return found;
    }

    private void ResolveText(StoredGlyph stored)
    {
        var text = stored.Glyph;
        var labelled = FindGlyph(stored);
        var origin = model.Find(stored.Reference)
            ?? (stored.Reference is null ? model.FindByMetaId(stored.MetaIdReference) : null);
        text.ModelId = origin?.Id ?? stored.Reference;
        text.ShowsName = text.Label is null && origin is not null;
        if (origin is null && stored.Reference is { } id && byId.TryGetValue(id, out var glyph))
        {
            log.AddOnce(
                DiagnosticCode.ReferenceReinterpreted,
                "originOfText holds the id of a glyph; the text is the name of what that glyph shows.",
                text.Position,
                text.Id
            );
            labelled ??= glyph;
            text.ModelId = glyph.ModelId;
            origin = model.Find(glyph.ModelId);
        }
        else if (origin is null && stored.Reference is { } missing && !IsKnown(missing))
        {
            log.Dangling("text glyph", text.Id, "element", missing, text.Position);
        }
        if (!text.IsPart && labelled is { TypedKind: not GlyphKind.Text })
            text.Parent = labelled;

        // A text that repeats a name with its escapes is that name.
        var named = origin ?? model.Find(labelled?.ModelId);
        if (text.Label is not null && text.Label == named?.StoredName)
            text.Label = named.Name;
        text.Label ??= origin?.Label ?? text.ModelId ?? model.Find(labelled?.ModelId)?.Label;
    }
}
