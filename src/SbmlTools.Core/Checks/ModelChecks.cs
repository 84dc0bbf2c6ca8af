namespace SbmlTools.Checks;

/// <summary>The ids of the model and the references between its elements. Units and maths are not looked at.</summary>
internal static class ModelChecks
{
    public static void Run(SbmlDocument document, DiagnosticLog log)
    {
        var model = document.Network;
        var parts = model.Reactions.SelectMany(r => r.Participants, (r, p) => (Owner: r.Id, Part: p)).Concat(model.Transitions.SelectMany(t => t.Participants, (t, p) => (Owner: t.Id, Part: p))).ToList();
        var lines = new Dictionary<string, int>();
        foreach (var (id, position) in model.Elements.Select(e => (e.Id, e.Position)).Concat(parts.Select(p => (Id: p.Part.Id ?? "", p.Part.Position))).Where(e => e.Id.Length > 0).OrderBy(e => e.Position.Line))
        {
            if (!IdPool.IsLegal(id))
                log.Add(DiagnosticCode.IllegalId, $"'{id}' is not a legal SBML id.", position, id);
            if (!lines.TryAdd(id, position.Line))
                log.Add(DiagnosticCode.DuplicateModelId, $"The id '{id}' is already used on line {Numbers.Whole(lines[id])}.", position, id);
        }
        foreach (var nameless in model.Elements.Where(e => e is not Transition && e.Id.Length == 0))
            log.Add(DiagnosticCode.IllegalId, "An element of the model has no id.", nameless.Position);

        HashSet<string?> compartments = [.. model.Compartments.Select(c => c.Id)], species = [.. model.Species.Select(s => s.Id)];
        foreach (var homeless in model.Species.Where(s => !compartments.Contains(s.Compartment)))
        {
            log.Add(DiagnosticCode.UnknownCompartment, homeless.Compartment is null ? $"The species '{homeless.Id}' is in no compartment."
                : $"The species '{homeless.Id}' is in the compartment '{homeless.Compartment}', which does not exist.", homeless.Position, homeless.Id);
        }
        foreach (var compartment in model.Compartments.Where(c => c.Outside is not null))
        {
            if (!compartments.Contains(compartment.Outside))
                log.Add(DiagnosticCode.UnknownCompartment, $"The compartment '{compartment.Id}' is inside '{compartment.Outside}', which does not exist.", compartment.Position, compartment.Id);
            else if (model.Around(compartment).Contains(compartment))
                log.Add(DiagnosticCode.CyclicReference, $"The compartment '{compartment.Id}' is inside itself.", compartment.Position, compartment.Id);
        }
        foreach (var (owner, part) in parts.Where(p => !species.Contains(p.Part.Species)))
            log.Add(DiagnosticCode.UnknownSpecies, $"'{owner}' involves the species '{part.Species}', which does not exist.", part.Position, owner);
    }
}
