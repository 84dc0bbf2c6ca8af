using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Checking;

/// <summary>The ids of the model and the references between its elements. Units and maths are not looked at.</summary>
internal sealed class ModelChecks(Network model, bool isSbml, DiagnosticLog log)
{
    private readonly Dictionary<string, SourcePosition> firstUses = new(
        model.Species.Count + model.Reactions.Count + model.Parameters.Count
    );
    private readonly HashSet<string?> compartments = [.. model.Compartments.Select(c => c.Id)];
    private readonly HashSet<string?> species = [.. model.Species.Select(s => s.Id)];

    public void Run()
    {
        // In SBML no element may repeat the model's id. Its spelling is let pass: nothing refers to it, and BiNoM puts a file name there.
        if (isSbml)
            firstUses[model.Id] = model.Position;
        foreach (var element in model.Elements)
        {
            if (element.Id.Length == 0 && element is not Transition)
                log.Add(DiagnosticCode.IllegalId, "An element of the model has no id.", element.Position);
            CheckId(element.Id, element.Position);
            switch (element)
            {
                case SbmlCompartment { Outside: not null } compartment:
                    CheckNesting(compartment);
                    break;
                case SbmlSpecies homeless when !compartments.Contains(homeless.Compartment):
                    log.Add(
                        DiagnosticCode.UnknownCompartment,
                        homeless.Compartment is null
                            ? $"The species '{homeless.Id}' is in no compartment."
                            : $"The species '{homeless.Id}' is in the compartment '{homeless.Compartment}', which does not exist.",
                        homeless.Position,
                        homeless.Id
                    );
                    break;
                case SbmlReaction reaction:
                    foreach (var part in reaction.Participants)
                        CheckPart(reaction.Id, part);
                    break;
                case Transition transition:
                    foreach (var part in transition.Participants)
                        CheckPart(transition.Id, part);
                    break;
            }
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
        var (first, later) =
            position.Line < firstUses[id].Line ? (position, firstUses[id]) : (firstUses[id], position);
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
        if (!compartments.Contains(compartment.Outside))
        {
            log.Add(
                DiagnosticCode.UnknownCompartment,
                $"The compartment '{compartment.Id}' is inside '{compartment.Outside}', which does not exist.",
                compartment.Position,
                compartment.Id
            );
        }
        else if (model.Around(compartment).Contains(compartment))
        {
            log.Add(
                DiagnosticCode.CyclicReference,
                $"The compartment '{compartment.Id}' is inside itself.",
                compartment.Position,
                compartment.Id
            );
        }
    }

    private void CheckPart(string owner, SbmlParticipant part)
    {
        CheckId(part.Id, part.Position);
        if (!species.Contains(part.Species))
        {
            log.Add(
                DiagnosticCode.UnknownSpecies,
                $"'{owner}' involves the species '{part.Species}', which does not exist.",
                part.Position,
                owner
            );
        }
    }
}
