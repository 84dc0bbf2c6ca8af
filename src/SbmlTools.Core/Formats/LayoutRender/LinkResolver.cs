using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// Finds the glyph, the participant and the role of each link. A file may give any of the three, or give it
/// wrongly, so each is made up from the others where it is missing.
/// </summary>
internal sealed class LinkResolver(StoredLayout layout, Network model, GlyphIndex index, DiagnosticLog log)
{
    // The numbers of the SBO terms for roles.
    private const int ReactantTerm = 10;
    private const int ProductTerm = 11;
    private const int SubstrateTerm = 15;
    private const int ModifierTerm = 19;
    private const int SideProductTerm = 603;
    private const int SideSubstrateTerm = 604;

    /// <summary>The participants that a link has been guessed for.</summary>
    private readonly HashSet<SbmlParticipant> linked = [];

    private ILookup<string?, SbmlGlyph>? glyphsBySpecies;

    public void Resolve(StoredGlyph stored)
    {
        var link = stored.Glyph;
        link.Target = index.FindNamedBy(stored);
        link.MissingTargetId = link.Target is null ? stored.GlyphReference : null;
        var participant = FindParticipant(stored);
        link.ModelId = link.Target?.ModelId
            ?? participant?.Species
            ?? (model.Find(stored.Reference) as SbmlSpecies)?.Id;
        link.Target ??= NearestGlyphOf(link);

        var statedRole = StatedRole(stored);
        participant ??= GuessParticipant(link, statedRole?.Side());
        link.ParticipantId = participant?.Id;

        var effect = EffectOf(link, participant);
        link.TypedRole = statedRole ?? DeriveRole(link, participant, effect);
        if (Allows(link.TypedRole, effect))
            link.Meaning = GlyphMeaning.Of(effect);
    }

    private static bool IsInReaction(SbmlGlyph link) => link.Parent?.TypedKind == GlyphKind.Reaction;

    private static Interaction EffectOf(SbmlGlyph link, SbmlParticipant? participant) =>
        participant is { Effect: not Interaction.Unspecified }
            ? participant.Effect
            : Sbo.EffectOf(link.SboTerm);

    /// <summary>A stated activator or inhibitor wins over a term that says otherwise.</summary>
    private static bool Allows(LinkRole role, Interaction effect) =>
        role == LinkRole.Modifier
        || role == LinkRoles.OfEffect(effect)
        || (role == LinkRole.Activator && effect == Interaction.Catalysis);

    private static LinkRole DeriveRole(SbmlGlyph link, SbmlParticipant? participant, Interaction effect)
    {
        var role = participant is null ? RoleOfTerm(link.SboTerm, effect) : LinkRoles.Of(participant);
        return role == LinkRole.Modifier ? LinkRoles.OfEffect(effect) : role;
    }

    private static LinkRole RoleOfTerm(string? term, Interaction effect) =>
        Sbo.Number(term) switch
        {
            ReactantTerm or SubstrateTerm => LinkRole.Substrate,
            ProductTerm => LinkRole.Product,
            SideSubstrateTerm => LinkRole.SideSubstrate,
            SideProductTerm => LinkRole.SideProduct,
            ModifierTerm => LinkRole.Modifier,
            _ => effect == Interaction.Unspecified ? LinkRole.Undefined : LinkRoles.OfEffect(effect),
        };

    /// <summary>Null if the file gives no role, or none of the eight.</summary>
    private LinkRole? StatedRole(StoredGlyph stored)
    {
        if (stored.Role is not { } word)
            return null;

        var link = stored.Glyph;
        var role = ParseRole(word);
        if (!IsInReaction(link))
        {
            // The link of a general glyph may have any word for its role.
            link.FreeRole = role is null ? word : null;
            return role;
        }
        if (role is { } drawn)
            return AgreeWithModel(link, drawn);

        var message = $"The role '{word}' is not one of the eight; it was taken from the model.";
        log.Add(DiagnosticCode.InvalidValue, message, link.Position, link.Id);
        return null;
    }

    /// <summary>A role is a word, or the number that libSBML has for it.</summary>
    private static LinkRole? ParseRole(string word) =>
        word switch
        {
            "0" => LinkRole.Undefined,
            "1" => LinkRole.Substrate,
            "2" => LinkRole.Product,
            "3" => LinkRole.SideSubstrate,
            "4" => LinkRole.SideProduct,
            "5" => LinkRole.Modifier,
            "6" => LinkRole.Activator,
            "7" => LinkRole.Inhibitor,
            _ => Words.Parse<LinkRole>(word),
        };

    private LinkRole AgreeWithModel(SbmlGlyph link, LinkRole drawn)
    {
        if (model.Find(link.Parent!.ModelId) is not SbmlReaction reaction)
            return drawn;
        if (!ModelSides.Contradicts(reaction, link.ModelId, drawn))
            return drawn;

        // COPASI calls the reactants of a reversible reaction products, to give them an arrowhead. They keep
        // that style.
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

    private SbmlParticipant? FindParticipant(StoredGlyph stored)
    {
        var link = stored.Glyph;
        if (stored.Reference is not { } id)
            return stored.MetaIdReference is { } metaId ? FindByMetaId(link, metaId) : null;
        if (model.FindParticipant(id) is { } participant)
            return participant;

        if (IsInReaction(link) && model.Find(id) is SbmlSpecies)
        {
            const string Message =
                "speciesReference holds the id of a species; "
                + "it was matched to that species' part in the reaction.";
            log.AddOnce(DiagnosticCode.ReferenceReinterpreted, Message, link.Position, link.Id);
        }
        else if (!index.IsKnown(id))
        {
            log.Dangling("glyph", link.Id, "species reference", id, link.Position);
        }
        return null;
    }

    private SbmlParticipant? FindByMetaId(SbmlGlyph link, string metaId) =>
        ParticipantsOf(link).FirstOrDefault(participant => participant.MetaId == metaId);

    private IEnumerable<SbmlParticipant> ParticipantsOf(SbmlGlyph link) =>
        model.Find(link.Parent?.ModelId) switch
        {
            SbmlReaction reaction => reaction.Participants,
            SbmlTransition transition => transition.Participants,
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
        glyphsBySpecies ??= layout
            .Glyphs.Select(stored => stored.Glyph)
            .Where(glyph => glyph.TypedKind == GlyphKind.Species)
            .ToLookup(glyph => glyph.ModelId);
        var near = (link.Extent ?? link.Parent?.Extent)?.Center ?? default;
        return glyphsBySpecies[link.ModelId]
            .MinBy(glyph => glyph.Bounds?.DistanceTo(near) ?? double.MaxValue);
    }
}
