using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Checking;

/// <summary>Checks that a diagram still shows the model that it is stored with.</summary>
internal sealed class DiagramChecks(GlyphsByKind glyphs, DiagramTraits traits, DiagnosticLog log)
{
    private readonly SbmlLayout layout = glyphs.Layout;
    private readonly Network model = glyphs.Layout.Network;

    public void Run()
    {
        CheckStaleness();
        if (!traits.DefinesModel)
            CheckReactions();
        CheckStyleIds();
    }

    private void CheckStaleness()
    {
        var presence = ModelPresence.Of(glyphs.Species, model);
        if (!presence.IsStale)
            return;
        var share = $"{Numbers.Whole(presence.Missing)} of the {Numbers.Whole(presence.Named)}";
        var message = $"{share} species in the layout '{layout.Id}' are not in the model.";
        log.Add(DiagnosticCode.StaleDiagram, message, layout.Position, layout.Id);
    }

    private void CheckReactions()
    {
        foreach (var (glyph, links) in glyphs.LinksOfReactions)
        {
            if (model.Find(glyph.ModelId) is not SbmlReaction reaction)
                continue;

            var isDrawn = new bool[reaction.Participants.Count];
            foreach (var link in links)
                CheckLink(link, reaction, isDrawn);
            if (traits.DrawsEveryParticipant)
                ReportUndrawn(reaction, isDrawn);
        }
    }

    /// <param name="link">A line of the reaction's glyph.</param>
    /// <param name="reaction">The reaction.</param>
    /// <param name="isDrawn">
    /// For each participant, whether it has a line as a reactant or product so far.
    /// </param>
    private void CheckLink(SbmlGlyph link, SbmlReaction reaction, bool[] isDrawn)
    {
        if (model.Find(link.Target?.ModelId) is not SbmlSpecies species)
            return;

        // A line to a member of a complex stands for the complex.
        var whole = model.OutermostComplexOf(species);
        var isModifierLine = link.TypedRole.IsModifier();
        var hasPart = false;
        var hasPartOnSameSide = false;
        for (var i = 0; i < isDrawn.Length; i++)
        {
            var part = reaction.Participants[i];
            if (part.Species != species.Id && part.Species != whole.Id)
                continue;
            hasPart = true;
            hasPartOnSameSide |= part.Side == link.TypedRole.Side();
            isDrawn[i] |= !isModifierLine;
        }

        if (!hasPart)
        {
            var joining = $"The diagram joins '{species.Id}' to the reaction '{reaction.Id}'";
            ReportMismatch($"{joining}, in which the model gives it no part.");
            return;
        }

        // A reactant or a product may regulate its own reaction without being listed as a modifier too.
        if (traits.DrawsEveryParticipant && !hasPartOnSameSide && !isModifierLine)
        {
            ReportMismatch(
                $"The diagram has '{species.Id}' on another side of the reaction '{reaction.Id}' "
                    + "than the model has."
            );
        }

        void ReportMismatch(string message) =>
            log.Add(DiagnosticCode.ParticipantMismatch, message, link.Position, reaction.Id);
    }

    private void ReportUndrawn(SbmlReaction reaction, bool[] isDrawn)
    {
        for (var i = 0; i < isDrawn.Length; i++)
        {
            var part = reaction.Participants[i];
            if (isDrawn[i] || part.Side == ParticipantSide.Modifier)
                continue;
            var message =
                $"The model gives '{part.Species}' a part in the reaction '{reaction.Id}' "
                + "that the diagram does not show.";
            log.Add(DiagnosticCode.ParticipantNotDrawn, message, part.Position, reaction.Id);
        }
    }

    private void CheckStyleIds()
    {
        // A style that has no place in the file was made by a reader, with the right ids.
        var stored = layout
            .LocalStyles.SelectMany(render => render.Styles)
            .Where(style => style.Position.IsKnown)
            .ToList();
        if (stored.Count == 0)
            return;

        HashSet<string?> known =
        [
            .. layout.Glyphs.Select(glyph => glyph.Id),
            .. layout.Glyphs.Select(glyph => glyph.ModelId),
        ];
        foreach (var style in stored)
        {
            foreach (
                var id in style.Ids.Where(id => !known.Contains(id) && model.FindParticipant(id) is null)
            )
            {
                var message =
                    $"The idList of the style '{style.Id}' names '{id}', which is not in the layout.";
                log.Add(DiagnosticCode.DanglingStyleId, message, style.Position, style.Id);
            }
        }
    }
}
