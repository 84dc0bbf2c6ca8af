using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Makes one model of a file's maps. Entities are species; processes, and influences from one entity on another, are reactions.</summary>
internal sealed class SbgnModel(IModelSource source)
{
    private readonly Network model = new(source);
    private readonly IdPool ids = new();
    private readonly Dictionary<string, SbmlElement> shared = [];
    private readonly Dictionary<SbmlElement, SbmlElement> outsides = [];
    private readonly List<SbmlSpecies> members = [];

    public static Network Build(List<StoredMap> maps, IModelSource source, DiagnosticLog log)
    {
        var builder = new SbgnModel(source);
        // Ids that the file recorded for its model are taken first, so that no other element gets one.
        foreach (
            var id in maps.SelectMany(m => m.Glyphs.Concat<StoredItem>(m.Arcs))
                .Select(i => i.Own?.ModelId)
                .OfType<string>()
                .Distinct()
        )
        {
            builder.ids.TryTake(id);
        }
        if (maps.Count > 0)
            builder.Describe(builder.model, maps[0], null);
        maps.ForEach(builder.Add);
        Complexes.Nest(builder.model, builder.members, log);
        return builder.model;
    }

    /// <summary>The arcs that bring entities to a gate, through any gates before it.</summary>
    public static List<StoredArc> InputsOf(StoredGlyph gate)
    {
        List<StoredGlyph> gates = [gate];
        HashSet<StoredGlyph> seen = [gate];
        for (var i = 0; i < gates.Count; i++)
        {
            gates.AddRange(
                gates[i].Incoming.Select(a => a.Source!).Where(g => g is { IsGate: true } && seen.Add(g))
            );
        }
        return [.. gates.SelectMany(g => g.Incoming).Where(a => a.Source is { IsEntity: true })];
    }

    private void Add(StoredMap map)
    {
        foreach (var glyph in map.Glyphs.Where(g => g.Class == "compartment"))
        {
            glyph.Element = Share(glyph, null, () =>
                AddCompartment(Describe(new SbmlCompartment(source), glyph, glyph.Label))
            );
        }
        foreach (
            var glyph in map.Glyphs.Where(g => g is { Class: "compartment", Compartment.Element: not null })
        )
        {
            if (
                !Encloses(glyph.Element!, glyph.Compartment!.Element!)
                && outsides.TryAdd(glyph.Element!, glyph.Compartment.Element!)
            )
            {
                ((SbmlCompartment)glyph.Element!).Outside = glyph.Compartment.Element!.Id;
            }
        }
        foreach (var glyph in map.Glyphs.Where(g => g.IsEntity))
            AddSpecies(glyph);
        foreach (var glyph in map.Glyphs.Where(g => g.IsProcess))
            AddProcess(glyph);
        foreach (
            var gate in map.Glyphs.Where(g =>
                g.IsGate && g.Outgoing.Exists(a => a.Target is { IsEntity: true })
            )
        )
        {
            AddGateReaction(gate);
        }
        foreach (
            var arc in map.Arcs.Where(a =>
                a is { Source.IsEntity: true, Target.IsEntity: true } && a.Effect.IsInfluence()
            )
        )
        {
            arc.Part = (arc, arc.Target!, LinkRole.Product, arc.Effect);
            AddReaction(
                arc,
                arc.Effect,
                false,
                [
                    Participant(arc, arc.Source!, ParticipantSide.Reactant),
                    Participant(arc, arc.Target!, ParticipantSide.Product),
                ]
            );
        }
    }

    private bool Encloses(SbmlElement outer, SbmlElement inner)
    {
        var compartment = inner;
        // A longer chain is refused once the file is read.
        for (
            var depth = 0;
            compartment is not null && compartment != outer && depth < Limits.Nesting;
            depth++
        )
        {
            compartment = outsides.GetValueOrDefault(compartment);
        }
        return compartment == outer;
    }

    private SbmlCompartment AddCompartment(SbmlCompartment compartment)
    {
        model.Compartments.Add(compartment);
        return compartment;
    }

    /// <summary>One element for all the glyphs that were written for it, or that have the same key.</summary>
    private T Share<T>(StoredItem item, string? key, Func<T> create)
        where T : SbmlElement
    {
        key = item.Own?.ModelId is { } id ? $"{typeof(T).Name} {id}" : key;
        return key is null
            ? create()
            : (T)(shared.TryGetValue(key, out var known) ? known : shared[key] = create());
    }

    private T Describe<T>(T element, StoredItem item, string? label)
        where T : SbmlElement
    {
        element.Id =
            item.Own?.ModelId is { } id && IdPool.IsLegal(id) && shared.TryAdd("id " + id, element)
                ? id
                : ids.Take(item.Id);
        element.Name = element.StoredName =
            item.Own is { ModelId: not null } own ? own.Name
            : label is { Length: > 0 } ? label
            : null;
        (element.Position, element.NotesAt, element.CrossReferencesAt) = (
            item.Position,
            item.NotesAt,
            item.CrossReferencesAt
        );
        return element;
    }

    private void AddSpecies(StoredGlyph glyph)
    {
        glyph.Meaning = SbgnEntities.MeaningOf(glyph);
        var complex = glyph.Parent?.Element as SbmlSpecies;
        var compartment = complex is not null
            ? null
            : glyph.Compartment?.Element?.Id ?? UndrawnCompartment(glyph.Own?.Compartment ?? "default");
        // Clones are one species, and so are their members, each with its twin.
        var key =
            complex is not null && SbgnEntities.Signature(glyph) is var signature
                ? $"{complex.Id} {Numbers.Whole(glyph.Parent!.Children.TakeWhile(c => c != glyph).Count(c => c.Label == glyph.Label && SbgnEntities.Signature(c) == signature))} {signature}"
            : glyph.IsClone ? $"{compartment} {SbgnEntities.Signature(glyph)}"
            : null;
        glyph.Element = Share(glyph, key, () =>
        {
            var species = Describe(
                new SbmlSpecies(source)
                {
                    Entity = glyph.Meaning.Entity!,
                    ComplexId = complex?.Id,
                    Compartment = compartment,
                },
                glyph,
                glyph.Label
            );
            (complex is null ? model.Species : members).Add(species);
            return species;
        });
    }

    private string UndrawnCompartment(string wanted)
    {
        var key = $"{nameof(SbmlCompartment)} {wanted}";
        return (
            shared.TryGetValue(key, out var known)
                ? known
                : shared[key] = AddCompartment(new(source) { Id = ids.Take(wanted) })
        ).Id;
    }

    private void AddProcess(StoredGlyph process)
    {
        var made = process.Outgoing.FindAll(a => a is { Class: "production", Target.IsEntity: true });
        var used = process
            .Incoming.Concat(process.Outgoing)
            .Where(a => a.Class == "consumption" && Other(a, process) is { IsEntity: true })
            .ToList();
        // A reversible process has production arcs on both of its ports. The left or upper port is taken for the reactants.
        var ports = made.GroupBy(a => a.SourceId)
            .OrderBy(g =>
                process.Own is not null ? process.Ports.FindIndex(p => p.Id == g.Key)
                : g.First().Curve?.Start is { } start ? start.X + start.Y
                : 0
            )
            .ToList();
        var isReversible = used.Count == 0 && ports.Count == 2;
        if (isReversible)
            (used, made) = ([.. ports[0]], [.. ports[1]]);

        List<SbmlParticipant> participants = [];
        foreach (var (arc, isProduct) in used.Select(a => (a, false)).Concat(made.Select(a => (a, true))))
        {
            var isSide = arc.Own?.IsSide == true;
            arc.Part = (
                process,
                Other(arc, process)!,
                isProduct
                    ? isSide
                        ? LinkRole.SideProduct
                        : LinkRole.Product
                    : isSide
                        ? LinkRole.SideSubstrate
                        : LinkRole.Substrate,
                default
            );
            participants.Add(
                Participant(
                    arc,
                    Other(arc, process)!,
                    isProduct ? ParticipantSide.Product : ParticipantSide.Reactant
                )
            );
        }
        foreach (
            var control in process.Incoming.Where(a =>
                a.Effect.IsInfluence() && a.Source is { IsEntity: true } or { IsGate: true }
            )
        )
        {
            foreach (var arc in control.Source!.IsGate ? InputsOf(control.Source) : [control])
            {
                arc.Part ??= (process, arc.Source!, LinkRoles.OfEffect(control.Effect), control.Effect);
                participants.Add(Participant(arc, arc.Source!, ParticipantSide.Modifier));
                participants[participants.Count - 1].Effect = control.Effect;
            }
        }
        var kind =
            process.Own?.Meaning.Interaction is { } own && SbgnClasses.OfProcess(own) == process.Class
                ? own
                : SbgnClasses.ProcessOf(process.Class)!.Value;
        AddReaction(process, kind, isReversible, participants);
    }

    private void AddGateReaction(StoredGlyph gate)
    {
        var outputs = gate.Outgoing.FindAll(a => a.Target is { IsEntity: true });
        var inputs = InputsOf(gate);
        inputs.ForEach(arc => arc.Part ??= (gate, arc.Source!, LinkRole.Substrate, outputs[0].Effect));
        outputs.ForEach(arc => arc.Part = (gate, arc.Target!, LinkRole.Product, arc.Effect));
        AddReaction(
            gate,
            Interaction.BooleanLogicGate,
            false,
            [
                .. inputs.Select(a => Participant(a, a.Source!, ParticipantSide.Reactant)),
                .. outputs.Select(a => Participant(a, a.Target!, ParticipantSide.Product)),
            ]
        );
    }

    private static StoredGlyph? Other(StoredArc arc, StoredGlyph end) =>
        arc.Source == end ? arc.Target : arc.Source;

    /// <summary>An arc to a member of a complex gives the part to the complex.</summary>
    private static SbmlParticipant Participant(StoredArc arc, StoredGlyph entity, ParticipantSide side)
    {
        while (entity.Parent is { IsEntity: true } complex)
            entity = complex;
        var participant = new SbmlParticipant(entity.Element!.Id, side) { Position = arc.Position };
        if (side != ParticipantSide.Modifier && arc.Children.Count > 0)
        {
            participant.Stoichiometry = Numbers.TryParseCoordinate(arc.Children[0].Text ?? "", out var amount)
                ? amount
                : null;
        }
        return participant;
    }

    private void AddReaction(
        StoredItem item,
        Interaction kind,
        bool isReversible,
        List<SbmlParticipant> participants
    ) => item.Element = Share(item, null, () =>
        {
            participants.AddRange(
                (item.Own?.UndrawnModifiers ?? [])
                    .Where(id =>
                        shared.GetValueOrDefault("id " + id) is SbmlSpecies { ComplexId: null }
                        && !participants.Exists(p => p.Side == ParticipantSide.Modifier && p.Species == id)
                    )
                    .Select(id => new SbmlParticipant(id, ParticipantSide.Modifier)
                    {
                        Position = item.Position,
                    })
                    .ToList()
            );
            var reaction = new SbmlReaction(source)
            {
                Interaction = kind,
                Reversible = isReversible || item.Own?.IsReversible == true,
                StatesReversible = isReversible,
                Reactants = participants.Where(p => p.Side == ParticipantSide.Reactant).ToSbmlList(),
                Products = participants.Where(p => p.Side == ParticipantSide.Product).ToSbmlList(),
                Modifiers = participants.Where(p => p.Side == ParticipantSide.Modifier).ToSbmlList(),
            };
            model.Reactions.Add(reaction);
            return Describe(reaction, item, (item as StoredGlyph)?.Label);
        });
}
