namespace SbmlTools.Checks;

/// <summary>Whether a diagram still shows the model that it is stored with.</summary>
internal static class DiagramChecks
{
    public static void Run(SbmlLayout layout, DiagnosticLog log)
    {
        var model = layout.Network;
        var named = layout.OfKind(GlyphKind.Species).Where(g => g.ModelId is not null).ToList();
        if (named.Count(g => model.Find(g.ModelId) is null) is var lost && lost >= 2 && 2 * lost > named.Count)
            log.Add(DiagnosticCode.StaleDiagram, $"{Numbers.Whole(lost)} of the {Numbers.Whole(named.Count)} species in the layout '{layout.Id}' are not in the model.", layout.Position, layout.Id);
        // In the other formats the model is made from the diagram, and cannot differ from it.
        if (layout.TypedFormat is not (DiagramFormat.Sbgn or DiagramFormat.Inoh))
            CheckParticipants(layout, log);

        HashSet<string?> known = [.. layout.Glyphs.Select(g => g.Id), .. layout.Glyphs.Select(g => g.ModelId)];
        foreach (var style in layout.LocalStyles.SelectMany(i => i.Styles).Where(s => s.Position.IsKnown))
        {
            foreach (var id in style.Ids.Where(id => !known.Contains(id) && model.FindParticipant(id) is null))
                log.Add(DiagnosticCode.DanglingStyleId, $"The idList of the style '{style.Id}' names '{id}', which is not in the layout.", style.Position, style.Id);
        }
    }

    private static void CheckParticipants(SbmlLayout layout, DiagnosticLog log)
    {
        foreach (var links in layout.ByParent(GlyphKind.Link).Where(g => g.Key?.TypedKind == GlyphKind.Reaction))
        {
            if (layout.Network.Find(links.Key!.ModelId) is not SbmlReaction reaction)
                continue;
            var shown = new HashSet<string>();
            foreach (var link in links)
            {
                if (layout.Network.Find(link.Target?.ModelId) is not SbmlSpecies species)
                    continue;
                // A line to a member of a complex stands for the complex.
                var whole = species;
                while (layout.Network.Find(whole.ComplexId) is SbmlSpecies complex && complex.Components.Contains(whole))
                    whole = complex;
                shown.UnionWith([species.Id, whole.Id]);
                var parts = reaction.Participants.Where(p => p.Species == species.Id || p.Species == whole.Id).ToList();
                if (parts.Count == 0)
                    log.Add(DiagnosticCode.ParticipantMismatch, $"The diagram joins '{species.Id}' to the reaction '{reaction.Id}', in which the model gives it no part.", link.Position, reaction.Id);
                else if (layout.TypedFormat != DiagramFormat.SbmlLayout && !parts.Exists(p => p.Side == link.TypedRole.Side()))
                    log.Add(DiagnosticCode.ParticipantMismatch, $"The diagram has '{species.Id}' on another side of the reaction '{reaction.Id}' than the model has.", link.Position, reaction.Id);
            }
            // A layout may leave participants out on purpose. CellDesigner and JDesigner draw every reactant and product.
            foreach (var part in reaction.Reactants.Concat(reaction.Products).Where(p => layout.TypedFormat != DiagramFormat.SbmlLayout && !shown.Contains(p.Species)))
                log.Add(DiagnosticCode.ParticipantNotDrawn, $"The model gives '{part.Species}' a part in the reaction '{reaction.Id}' that the diagram does not show.", part.Position, reaction.Id);
        }
    }
}
