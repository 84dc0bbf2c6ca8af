using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Checking;

/// <summary>
/// Checks the ids of a model and the references between its elements, in whatever format. In SBML a numbered
/// rule takes the place of each finding, but for those on elements that only an annotation holds.
/// </summary>
internal sealed class ModelChecks(Network model, ModelFeatures features, DiagnosticLog log)
{
    private readonly Dictionary<string, SourcePosition> firstUses = new(
        model.Species.Count + model.Reactions.Count + model.Parameters.Count
    );
    private readonly HashSet<string?> compartmentIds = [.. model.Compartments.Select(one => one.Id)];
    private readonly HashSet<string?> speciesIds = [.. model.Species.Select(one => one.Id)];

    public void Run()
    {
        // No element may repeat the id that a file gives its model. The spelling of that id is let pass:
        // nothing refers to it, and BiNoM puts a file name there.
        if (features.HasFlag(ModelFeatures.StandaloneModel))
            firstUses[model.Id] = model.Position;

        foreach (var element in model.Elements)
        {
            if (element.Id.Length == 0 && element is not SbmlTransition)
                log.Add(DiagnosticCode.IllegalId, "An element of the model has no id.", element.Position);
            CheckId(element.Id, element.Position);
            CheckReferences(element);
        }
    }

    private void CheckReferences(SbmlElement element)
    {
        switch (element)
        {
            case SbmlCompartment { Outside: not null } compartment:
                CheckNesting(compartment);
                break;
            case SbmlSpecies species:
                CheckCompartmentOf(species);
                break;
            case SbmlReaction reaction:
                foreach (var part in reaction.Participants)
                    CheckParticipant(part, reaction.Id);
                break;
            case SbmlTransition transition:
                foreach (var part in transition.Participants)
                    CheckParticipant(part, transition.Id);
                break;
        }
    }

    private void CheckId(string? id, SourcePosition position)
    {
        if (id is not { Length: > 0 })
            return;
        if (!IdPool.IsLegal(id))
            log.Add(DiagnosticCode.IllegalId, $"'{id}' is not a legal SBML id.", position, id);
        if (firstUses.TryAdd(id, position))
            return;

        // Lists may come in any order, and the later use in the file is the one at fault.
        var first = firstUses[id];
        var later = position;
        if (later.Line < first.Line)
            (first, later) = (later, first);
        firstUses[id] = first;
        log.Add(
            DiagnosticCode.DuplicateModelId,
            $"The id '{id}' is already used {log.PlaceOf(first)}.",
            later,
            id
        );
    }

    private void CheckNesting(SbmlCompartment compartment)
    {
        var subject = $"The compartment '{compartment.Id}'";
        if (!compartmentIds.Contains(compartment.Outside))
        {
            Report(
                DiagnosticCode.UnknownCompartment,
                $"{subject} is inside '{compartment.Outside}', which does not exist.",
                compartment
            );
        }
        else if (model.Around(compartment).Contains(compartment))
        {
            Report(DiagnosticCode.CyclicReference, $"{subject} is inside itself.", compartment);
        }
    }

    private void CheckCompartmentOf(SbmlSpecies species)
    {
        if (compartmentIds.Contains(species.Compartment))
            return;
        var place = species.Compartment is null
            ? "no compartment"
            : $"the compartment '{species.Compartment}', which does not exist";
        Report(DiagnosticCode.UnknownCompartment, $"The species '{species.Id}' is in {place}.", species);
    }

    private void CheckParticipant(SbmlParticipant part, string ownerId)
    {
        CheckId(part.Id, part.Position);
        if (speciesIds.Contains(part.Species))
            return;
        var message = $"'{ownerId}' involves the species '{part.Species}', which does not exist.";
        log.Add(DiagnosticCode.UnknownSpecies, message, part.Position, ownerId);
    }

    private void Report(DiagnosticCode code, string message, SbmlElement element) =>
        log.Add(code, message, element.Position, element.Id);
}
