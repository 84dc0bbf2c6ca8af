using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Checking;

/// <summary>Whether a diagram still shows the model that it is stored with.</summary>
internal sealed class DiagramChecks(GlyphsByKind glyphs, DiagnosticLog log)
{
    private readonly SbmlLayout layout = glyphs.Layout;
    private readonly Network model = glyphs.Layout.Network;

    public void Run()
    {
        CheckStaleness();
        // In the other formats the model is made from the diagram, and cannot differ from it.
        foreach (
            var (glyph, links) in layout.TypedFormat is DiagramFormat.Sbgn or DiagramFormat.Inoh
                ? []
                : glyphs.LinksOfReactions
        )
        {
            if (model.Find(glyph.ModelId) is SbmlReaction reaction)
                CheckParticipants(reaction, links);
        }
        HashSet<string?>? known = null;
        foreach (var style in layout.LocalStyles.SelectMany(i => i.Styles).Where(s => s.Position.IsKnown))
        {
            known ??= [.. layout.Glyphs.Select(g => g.Id), .. layout.Glyphs.Select(g => g.ModelId)];
            foreach (
                var id in style.Ids.Where(id => !known.Contains(id) && model.FindParticipant(id) is null)
            )
            {
                log.Add(
                    DiagnosticCode.DanglingStyleId,
                    $"The idList of the style '{style.Id}' names '{id}', which is not in the layout.",
                    style.Position,
                    style.Id
                );
            }
        }
    }

    private void CheckStaleness()
    {
        var presence = ModelPresence.Of(glyphs.Species, model);
        if (presence.IsStale)
        {
            log.Add(
                DiagnosticCode.StaleDiagram,
                $"{Numbers.Whole(presence.Missing)} of the {Numbers.Whole(presence.Named)} species in the layout '{layout.Id}' are not in the model.",
                layout.Position,
                layout.Id
            );
        }
    }

    private void CheckParticipants(SbmlReaction reaction, List<SbmlGlyph> links)
    {
        // A layout may leave participants out on purpose, and its roles are loose. CellDesigner and JDesigner draw every reactant and product.
        var isExact = layout.TypedFormat != DiagramFormat.SbmlLayout;
        var (parts, shown) = (reaction.Participants, new bool[reaction.Participants.Count]);
        foreach (var link in links)
        {
            if (model.Find(link.Target?.ModelId) is not SbmlSpecies species)
                continue;
            // A line to a member of a complex stands for the complex.
            var whole = species;
            while (model.Find(whole.ComplexId) is SbmlSpecies complex && complex.Components.Contains(whole))
                whole = complex;
            var (hasPart, hasSide) = (false, false);
            for (var i = 0; i < shown.Length; i++)
            {
                if (parts[i].Species != species.Id && parts[i].Species != whole.Id)
                    continue;
                hasPart = true;
                hasSide |= parts[i].Side == link.TypedRole.Side();
                shown[i] |= !link.TypedRole.IsModifier();
            }

            // A reactant or a product may regulate its own reaction, and SBML then need not list it as a modifier too.
            if (!hasPart)
            {
                log.Add(
                    DiagnosticCode.ParticipantMismatch,
                    $"The diagram joins '{species.Id}' to the reaction '{reaction.Id}', in which the model gives it no part.",
                    link.Position,
                    reaction.Id
                );
            }
            else if (isExact && !hasSide && !link.TypedRole.IsModifier())
            {
                log.Add(
                    DiagnosticCode.ParticipantMismatch,
                    $"The diagram has '{species.Id}' on another side of the reaction '{reaction.Id}' than the model has.",
                    link.Position,
                    reaction.Id
                );
            }
        }
        for (var i = 0; isExact && i < reaction.Reactants.Count + reaction.Products.Count; i++)
        {
            if (!shown[i])
            {
                log.Add(
                    DiagnosticCode.ParticipantNotDrawn,
                    $"The model gives '{parts[i].Species}' a part in the reaction '{reaction.Id}' that the diagram does not show.",
                    parts[i].Position,
                    reaction.Id
                );
            }
        }
    }
}
