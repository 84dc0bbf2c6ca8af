using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.Inoh;

/// <summary>
/// Makes a model of the full view: materials are species, their locations are compartments, and processes are
/// reactions. A molecule has many nodes in a diagram, and those with one MatID become one species.
/// </summary>
internal sealed class InohModel(StoredView view, IModelSource source, DiagnosticLog log)
{
    private readonly Network model = new(source);
    private readonly IdPool ids = new();
    private readonly Dictionary<string, SbmlCompartment> compartmentsByLocation = [];
    private readonly Dictionary<string, SbmlSpecies> speciesByKey = [];
    private readonly List<SbmlSpecies> members = [];

    /// <summary>How many members of each name have been met in each node of a complex.</summary>
    private readonly Dictionary<(StoredObject Complex, string? Name), int> memberCounts = [];

    public static Network Build(StoredView view, IModelSource source, DiagnosticLog log) =>
        new InohModel(view, source, log).Build();

    /// <summary>
    /// The reduced view has few attributes of its own.
    /// Its nodes stand for whatever the full view's nodes with their LIDs do.
    /// </summary>
    public static void Share(StoredView full, StoredView reduced)
    {
        var byLid = full.Nodes.ToLookup(node => node.Lid);
        foreach (var node in reduced.Nodes)
        {
            var original = byLid[node.Lid].FirstOrDefault();
            node.Role = original?.Role ?? InohTypes.RoleOf(node.Details.Type);
            node.Element = original?.Element;
        }
    }

    private Network Build()
    {
        AssignRoles();
        if (view.Root is { } root)
            Describe(model, root);
        AddAllSpecies();
        AddReactions();
        model.Reindex();
        return model;
    }

    /// <summary>
    /// A node of an unknown type is a material if it is described as one or takes part in a process.
    /// </summary>
    private void AssignRoles()
    {
        foreach (var node in view.Nodes)
            node.Role = InohTypes.RoleOf(node.Details.Type);

        var inProcess = view.Edges.Select(EndOppositeProcess).ToHashSet();
        foreach (var node in view.Nodes.FindAll(node => node.Role == NodeRole.Plain))
        {
            log.AddOnce(
                DiagnosticCode.UnknownType,
                $"The node type '{node.Details.Type}' is not known; it is drawn plainly.",
                node.Position,
                node.Lid
            );
            if (inProcess.Contains(node) || node.Details.ValueOf(InohWords.MoleculeRoleOntology) is not null)
                node.Role = NodeRole.Material;
        }
    }

    private static StoredObject? EndOppositeProcess(StoredObject edge)
    {
        if (edge.Source?.Role == NodeRole.Process)
            return edge.Target;
        return edge.Target?.Role == NodeRole.Process ? edge.Source : null;
    }

    /// <summary>A complex comes before its members.</summary>
    private void AddAllSpecies()
    {
        var materials = view.Nodes.Where(node => node.Role == NodeRole.Material);
        foreach (var node in materials.OrderBy(node => node.Depth))
            node.Element = FindOrAddSpecies(node);
        Complexes.Nest(model, members, log);
    }

    private SbmlSpecies FindOrAddSpecies(StoredObject node)
    {
        var complex = node.Parent?.Element as SbmlSpecies;
        var key = complex is null ? node.Details.MatId : NextMemberKey(node, complex);
        if (key is null)
            return AddSpecies(node, complex);
        if (!speciesByKey.TryGetValue(key, out var species))
        {
            species = AddSpecies(node, complex);
            speciesByKey[key] = species;
        }
        return species;
    }

    /// <summary>
    /// Members of one name are numbered within their complex. So the two halves of a dimer stay two species,
    /// while copies of the complex share them.
    /// </summary>
    private string NextMemberKey(StoredObject member, SbmlSpecies complex)
    {
        var name = member.Details.MatId ?? member.Name;
        var number = memberCounts.GetValueOrDefault((member.Parent!, name)) + 1;
        memberCounts[(member.Parent!, name)] = number;
        return $"{complex.Id} {Numbers.Whole(number)} {name}";
    }

    private SbmlSpecies AddSpecies(StoredObject node, SbmlSpecies? complex)
    {
        var species = new SbmlSpecies(source)
        {
            ComplexId = complex?.Id,
            Compartment = complex is null ? CompartmentOf(node).Id : null,
        };
        Describe(species, node);
        species.Entity = EntityOf(node);
        if (complex is null)
            model.Species.Add(species);
        else
            members.Add(species);
        return species;
    }

    private static Entity EntityOf(StoredObject node)
    {
        var statedClass = InohTypes.ClassOf(node.Details.Type) ?? SpeciesClass.Unspecified;
        return new Entity(node.HasChildren ? SpeciesClass.Complex : statedClass)
        {
            Residues = [.. node.Details.SequenceFeatures.Select(ResidueOf)],
        };
    }

    private static SbmlModification ResidueOf(InohSequenceFeature feature, int index)
    {
        var id = $"rs{Numbers.Whole(index + 1)}";
        var site = feature.Site + feature.Position;
        return new SbmlModification(
            id,
            site.Length > 0 ? site : null,
            SbmlModification.StateOf(feature.Type)
        );
    }

    private SbmlCompartment CompartmentOf(StoredObject node)
    {
        var location = node.Details.ValueOf(InohWords.LocationOntology)?.Trim() ?? "";
        if (compartmentsByLocation.TryGetValue(location, out var known))
            return known;

        var name = location.Length > 0 ? InohTerms.NameIn(location) : null;
        var compartment = new SbmlCompartment(source)
        {
            Id = ids.Take(name ?? InohTerms.DefaultCompartment),
            Name = name,
            ExtraCrossReferences = InohTerms.ReferenceTo(location, "is") is { } term ? [term] : [],
        };
        model.Compartments.Add(compartment);
        compartmentsByLocation[location] = compartment;
        return compartment;
    }

    private void AddReactions()
    {
        var partsByProcess = view
            .Edges.Select(Participation.Of)
            .OfType<Participation>()
            .ToLookup(part => part.Process);
        foreach (var node in view.Nodes.Where(node => node.Role == NodeRole.Process))
        {
            var participants = partsByProcess[node].ToLookup(part => part.Side, ParticipantOf);
            var reaction = new SbmlReaction(source)
            {
                Reactants = participants[ParticipantSide.Reactant].ToSbmlList(),
                Products = participants[ParticipantSide.Product].ToSbmlList(),
                Modifiers = participants[ParticipantSide.Modifier].ToSbmlList(),
            };
            Describe(reaction, node);
            model.Reactions.Add(reaction);
        }
    }

    /// <summary>
    /// An edge may end at a member of a complex, but it is the whole complex that takes part.
    /// </summary>
    private static SbmlParticipant ParticipantOf(Participation part)
    {
        var outermost = part.Material;
        while (outermost.Parent is { Role: NodeRole.Material } complex)
            outermost = complex;
        return new SbmlParticipant(outermost.Element!.Id, part.Side)
        {
            Effect = part.Effect,
            Position = part.Edge.Position,
        };
    }

    /// <summary>
    /// Gives an element the id, name, notes and cross-references of its node, and ties the two.
    /// </summary>
    private void Describe(SbmlElement element, StoredObject node)
    {
        var details = node.Details;
        node.Element = element;
        element.Id = ids.Take(element is SbmlSpecies ? details.MatId ?? details.Lid : details.Lid);
        element.Name = node.Name;
        element.StoredName = node.Name;
        element.LooseNotes = details.ValueOf(InohWords.Comment);
        element.Details = details;
        element.Position = node.Position;
        element.ExtraCrossReferences = [.. InohTerms.ReferencesOf(details)];
    }
}
