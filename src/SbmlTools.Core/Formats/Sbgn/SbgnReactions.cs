using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// Adds the reactions of a map to its model: processes, and influences from one entity on another, directly
/// or through a gate. Each arc is told its part in them, by which it is later drawn.
/// </summary>
internal sealed class SbgnReactions(Network model, SbgnElements elements)
{
    public void Add(StoredMap map)
    {
        foreach (var process in map.Glyphs.Where(glyph => glyph.IsProcess))
            AddProcess(process);
        foreach (var gate in map.Glyphs.Where(glyph => glyph.IsGate && glyph.Outgoing.Exists(EndsAtEntity)))
            AddGateReaction(gate);
        foreach (var arc in map.Arcs.Where(IsDirectInfluence))
            AddInfluence(arc);
    }

    private static bool StartsAtEntity(StoredArc arc) => arc.Source is { IsEntity: true };

    private static bool EndsAtEntity(StoredArc arc) => arc.Target is { IsEntity: true };

    private static bool IsDirectInfluence(StoredArc arc) =>
        StartsAtEntity(arc) && EndsAtEntity(arc) && arc.Effect.IsInfluence();

    private void AddProcess(StoredGlyph process)
    {
        var consumed = process
            .Incoming.Concat(process.Outgoing)
            .Where(arc => arc.Class == ArcClass.Consumption && arc.OtherEnd(process) is { IsEntity: true })
            .ToList();
        var produced = process.Outgoing.FindAll(arc => arc.Class == ArcClass.Production && EndsAtEntity(arc));

        // A reversible process has production arcs on both of its ports.
        var byPort = produced
            .GroupBy(arc => arc.SourceId)
            .OrderBy(arcs => RankOfPort(process, arcs.First()))
            .ToList();
        var isReversible = consumed.Count == 0 && byPort.Count == 2;
        if (isReversible)
        {
            consumed = [.. byPort[0]];
            produced = [.. byPort[1]];
        }

        List<SbmlParticipant> participants = [];
        foreach (var arc in consumed)
            participants.Add(JoinFlux(process, arc, ParticipantSide.Reactant));
        foreach (var arc in produced)
            participants.Add(JoinFlux(process, arc, ParticipantSide.Product));
        foreach (var control in process.Incoming.Where(arc => arc.Effect.IsInfluence()))
        {
            foreach (var arc in ArcsFromModifiers(control))
                participants.Add(JoinModifier(process, arc, control.Effect));
        }
        AddReaction(process, KindOf(process), participants, isReversible);
    }

    /// <summary>
    /// The port of the lower rank has the reactants. This library writes that port first. In other files the
    /// left or upper one is taken.
    /// </summary>
    private static double RankOfPort(StoredGlyph process, StoredArc fromPort)
    {
        if (process.Own is not null)
            return process.Ports.FindIndex(port => port.Id == fromPort.SourceId);
        return fromPort.Curve?.Start is { } start ? start.X + start.Y : 0;
    }

    /// <summary>The kind that was written down counts only while the glyph still has its class.</summary>
    private static Interaction KindOf(StoredGlyph process)
    {
        if (process.Own?.Meaning.Interaction is { } own && SbgnClasses.OfProcess(own) == process.Class)
            return own;
        return SbgnClasses.ProcessOf(process.Class)!.Value;
    }

    private static SbmlParticipant JoinFlux(StoredGlyph process, StoredArc arc, ParticipantSide side)
    {
        var entity = arc.OtherEnd(process)!;
        arc.Part = new ReactionPart(process, entity, RoleOfFlux(arc, side), Interaction.Unspecified);
        return Participant(arc, entity, side);
    }

    private static LinkRole RoleOfFlux(StoredArc arc, ParticipantSide side)
    {
        var isSideCompound = arc.Own?.IsSide == true;
        if (side == ParticipantSide.Product)
            return isSideCompound ? LinkRole.SideProduct : LinkRole.Product;
        return isSideCompound ? LinkRole.SideSubstrate : LinkRole.Substrate;
    }

    private static SbmlParticipant JoinModifier(StoredGlyph process, StoredArc arc, Interaction effect)
    {
        // The input of a gate may serve several processes. It is drawn as part of the first.
        arc.Part ??= new ReactionPart(process, arc.Source!, LinkRoles.OfEffect(effect), effect);
        var modifier = Participant(arc, arc.Source!, ParticipantSide.Modifier);
        modifier.Effect = effect;
        return modifier;
    }

    private static List<StoredArc> ArcsFromModifiers(StoredArc control) =>
        control.Source switch
        {
            { IsGate: true } gate => InputsOf(gate),
            { IsEntity: true } => [control],
            _ => [],
        };

    /// <summary>The arcs that bring entities to a gate, through any gates before it.</summary>
    private static List<StoredArc> InputsOf(StoredGlyph gate)
    {
        List<StoredArc> inputs = [];
        List<StoredGlyph> gates = [gate];
        HashSet<StoredGlyph> seen = [gate];
        for (var i = 0; i < gates.Count; i++)
        {
            foreach (var arc in gates[i].Incoming)
            {
                if (StartsAtEntity(arc))
                    inputs.Add(arc);
                else if (arc.Source is { IsGate: true } earlier && seen.Add(earlier))
                    gates.Add(earlier);
            }
        }
        return inputs;
    }

    private void AddGateReaction(StoredGlyph gate)
    {
        var outputs = gate.Outgoing.FindAll(EndsAtEntity);
        List<SbmlParticipant> participants = [];
        foreach (var arc in InputsOf(gate))
        {
            arc.Part ??= new ReactionPart(gate, arc.Source!, LinkRole.Substrate, outputs[0].Effect);
            participants.Add(Participant(arc, arc.Source!, ParticipantSide.Reactant));
        }
        foreach (var arc in outputs)
        {
            arc.Part = new ReactionPart(gate, arc.Target!, LinkRole.Product, arc.Effect);
            participants.Add(Participant(arc, arc.Target!, ParticipantSide.Product));
        }
        AddReaction(gate, Interaction.BooleanLogicGate, participants, isReversible: false);
    }

    private void AddInfluence(StoredArc arc)
    {
        arc.Part = new ReactionPart(Hub: arc, arc.Target!, LinkRole.Product, arc.Effect);
        List<SbmlParticipant> participants =
        [
            Participant(arc, arc.Source!, ParticipantSide.Reactant),
            Participant(arc, arc.Target!, ParticipantSide.Product),
        ];
        AddReaction(arc, arc.Effect, participants, isReversible: false);
    }

    /// <summary>An arc to a member of a complex gives the part to the complex.</summary>
    private static SbmlParticipant Participant(StoredArc arc, StoredGlyph entity, ParticipantSide side)
    {
        while (entity.Parent is { IsEntity: true } complex)
            entity = complex;
        var participant = new SbmlParticipant(entity.Element!.Id, side) { Position = arc.Position };
        if (side != ParticipantSide.Modifier && arc.Children is [var cardinality, ..])
        {
            var isNumber = Numbers.TryParseCoordinate(cardinality.Text ?? "", out var amount);
            participant.Stoichiometry = isNumber ? amount : null;
        }
        return participant;
    }

    private void AddReaction(
        StoredItem item,
        Interaction kind,
        List<SbmlParticipant> participants,
        bool isReversible
    ) =>
        item.Element = elements.Share(item, key: null, () =>
            NewReaction(item, kind, participants, isReversible)
        );

    private SbmlReaction NewReaction(
        StoredItem item,
        Interaction kind,
        List<SbmlParticipant> participants,
        bool isReversible
    )
    {
        participants.AddRange(UndrawnModifiers(item, participants));
        var reaction = new SbmlReaction(model.Source)
        {
            Interaction = kind,
            Reversible = isReversible || item.Own?.IsReversible == true,
            StatesReversible = isReversible,
            Reactants = On(ParticipantSide.Reactant),
            Products = On(ParticipantSide.Product),
            Modifiers = On(ParticipantSide.Modifier),
        };
        elements.Describe(reaction, item, (item as StoredGlyph)?.Label);
        model.Reactions.Add(reaction);
        return reaction;

        SbmlList<SbmlParticipant> On(ParticipantSide side) =>
            participants.Where(participant => participant.Side == side).ToSbmlList();
    }

    /// <summary>The modifiers that were written down for a reaction and still have no arc.</summary>
    private List<SbmlParticipant> UndrawnModifiers(StoredItem item, List<SbmlParticipant> drawn)
    {
        List<SbmlParticipant> undrawn = [];
        foreach (var id in item.Own?.UndrawnModifiers ?? [])
        {
            var isDrawn = drawn.Exists(other =>
                other.Side == ParticipantSide.Modifier && other.Species == id
            );
            if (!isDrawn && elements.FindRecorded(id) is SbmlSpecies { ComplexId: null })
                undrawn.Add(new SbmlParticipant(id, ParticipantSide.Modifier) { Position = item.Position });
        }
        return undrawn;
    }
}
