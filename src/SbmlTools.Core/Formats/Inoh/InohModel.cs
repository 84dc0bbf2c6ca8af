using System.Text.RegularExpressions;
using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.Inoh;

/// <summary>Makes a model of the full view: materials are species, and processes are reactions.</summary>
internal sealed class InohModel(StoredView view, IModelSource source)
{
    // An underscore starts the number of a term. Before anything else it is part of a name, as in "plasma_membrane".
    private static readonly Regex Term = new(
        @"^\s*([A-Za-z]+)(?::|_(?=\d{4}))\s*([A-Za-z0-9]+)",
        RegexOptions.CultureInvariant
    );

    private readonly Network model = new(source);
    private readonly IdPool ids = new();
    private readonly Dictionary<string, SbmlCompartment> compartments = [];
    private readonly Dictionary<string, SbmlSpecies> byKey = [];
    private readonly List<SbmlSpecies> members = [];

    public static Network Build(StoredView view, IModelSource source, DiagnosticLog log) =>
        new InohModel(view, source).Build(log);

    /// <summary>The reduced view has few attributes of its own. Its nodes stand for whatever the full view's nodes with their LIDs do.</summary>
    public static void Share(StoredView full, StoredView reduced)
    {
        var byLid = full.Nodes.ToLookup(n => n.Details.Lid);
        foreach (var node in reduced.Nodes)
        {
            (node.Role, node.Element) = byLid[node.Details.Lid].FirstOrDefault() is { } twin
                ? (twin.Role, twin.Element)
                : (InohTypes.RoleOf(node.Details.Type), null);
        }
    }

    /// <summary>The part that an edge gives a material in a process, if it joins the two.</summary>
    public static (StoredObject Process, StoredObject Material, ParticipantSide Side)? PartOf(
        StoredObject edge
    ) =>
        (edge.Source, edge.Target) switch
        {
            ({ Role: NodeRole.Material } material, { Role: NodeRole.Process } process) => (
                process,
                material,
                InohTypes.EffectOf(edge.Details.Type) is null
                    ? ParticipantSide.Reactant
                    : ParticipantSide.Modifier
            ),
            ({ Role: NodeRole.Process } process, { Role: NodeRole.Material } material) => (
                process,
                material,
                ParticipantSide.Product
            ),
            _ => null,
        };

    private Network Build(DiagnosticLog log)
    {
        AssignRoles(log);
        if (view.Nodes.Find(n => n.Role == NodeRole.Diagram) is { } diagram)
            Describe(model, diagram);
        // A complex comes before its members, and members are numbered within it, so that copies of a complex share them.
        var counts = new Dictionary<(StoredObject?, string?), int>();
        foreach (
            var node in view.Nodes.Where(n => n.Role == NodeRole.Material).OrderBy(n => n.Ancestors().Count())
        )
        {
            var complex = node.Parent?.Element as SbmlSpecies;
            var name = (node.Parent, node.Details.MatId ?? node.Name);
            var key = complex is not null
                ? $"{complex.Id} {Numbers.Whole(counts[name] = counts.GetValueOrDefault(name) + 1)} {name.Item2}"
                : node.Details.MatId;
            node.Element =
                key is not null && byKey.TryGetValue(key, out var known)
                    ? known
                    : AddSpecies(node, complex, key);
        }
        Complexes.Nest(model, members, log);

        var edges = view
            .Edges.Select(e => (Edge: e, Part: PartOf(e)))
            .Where(e => e.Part is not null)
            .ToLookup(e => e.Part!.Value.Process);
        foreach (var node in view.Nodes.Where(n => n.Role == NodeRole.Process))
        {
            var parts = edges[node]
                .Select(e => new SbmlParticipant(Outermost(e.Part!.Value.Material).Id, e.Part.Value.Side)
                {
                    Effect =
                        e.Part.Value.Side == ParticipantSide.Modifier
                            ? InohTypes.EffectOf(e.Edge.Details.Type)!.Value
                            : default,
                    Position = e.Edge.Position,
                })
                .ToLookup(p => p.Side);
            model.Reactions.Add(
                Describe(
                    new SbmlReaction(source)
                    {
                        Reactants = parts[ParticipantSide.Reactant].ToSbmlList(),
                        Products = parts[ParticipantSide.Product].ToSbmlList(),
                        Modifiers = parts[ParticipantSide.Modifier].ToSbmlList(),
                    },
                    node
                )
            );
        }
        model.Reindex();
        return model;
    }

    /// <summary>A node of an unknown type is a material if it is described as one or takes part in a process.</summary>
    private void AssignRoles(DiagnosticLog log)
    {
        view.Nodes.ForEach(node => node.Role = InohTypes.RoleOf(node.Details.Type));
        var inProcess = view
            .Edges.Select(e =>
                e.Source?.Role == NodeRole.Process ? e.Target
                : e.Target?.Role == NodeRole.Process ? e.Source
                : null
            )
            .ToHashSet();
        foreach (var node in view.Nodes.Where(n => n.Role == NodeRole.Plain))
        {
            log.AddOnce(
                DiagnosticCode.UnknownType,
                $"The node type '{node.Details.Type}' is not known; it is drawn plainly.",
                node.Position,
                node.Details.Lid
            );
            if (inProcess.Contains(node) || node.Details.ValueOf("MoleculeRoleOntology") is not null)
                node.Role = NodeRole.Material;
        }
    }

    private static SbmlElement Outermost(StoredObject material) =>
        material.Ancestors().TakeWhile(a => a.Role == NodeRole.Material).Prepend(material).Last().Element!;

    private SbmlSpecies AddSpecies(StoredObject node, SbmlSpecies? complex, string? key)
    {
        var species = Describe(
            new SbmlSpecies(source)
            {
                ComplexId = complex?.Id,
                Compartment = complex is null ? CompartmentOf(node).Id : null,
            },
            node
        );
        species.Entity = new(
            node.HasChildren ? SpeciesClass.Complex : InohTypes.ClassOf(node.Details.Type) ?? default
        )
        {
            Residues =
            [
                .. node.Details.SequenceFeatures.Select(
                    (f, i) =>
                        new SbmlModification(
                            $"rs{Numbers.Whole(i + 1)}",
                            f.Site + f.Position is { Length: > 0 } site ? site : null,
                            SbmlModification.StateOf(f.Type)
                        )
                ),
            ],
        };
        (complex is null ? model.Species : members).Add(species);
        if (key is not null)
            byKey[key] = species;
        return species;
    }

    private SbmlCompartment CompartmentOf(StoredObject node)
    {
        var location = node.Details.ValueOf("LocationOntology")?.Trim() ?? "";
        if (compartments.TryGetValue(location, out var known))
            return known;
        var name = Term.Replace(location, "").Trim(':', ' ') is { Length: > 0 } words ? words : location;
        var compartment = new SbmlCompartment(source)
        {
            Id = ids.Take(name.Length > 0 ? name : "default"),
            Name = name.Length > 0 ? name : null,
            ExtraCrossReferences = [.. References("is", [location])],
        };
        model.Compartments.Add(compartment);
        return compartments[location] = compartment;
    }

    private T Describe<T>(T element, StoredObject node)
        where T : SbmlElement
    {
        var details = node.Details;
        (node.Element, element.Id, element.Name, element.StoredName) = (
            element,
            ids.Take(element is SbmlSpecies ? details.MatId ?? details.Lid : details.Lid),
            node.Name,
            node.Name
        );
        (element.LooseNotes, element.Details, element.Position) = (
            details.ValueOf("Comment"),
            details,
            node.Position
        );
        element.ExtraCrossReferences =
        [
            .. details
                .Attributes.Where(a => a.Name.EndsWith("Ontology", StringComparison.Ordinal))
                .SelectMany(a =>
                    References(a.Name == "LocationOntology" ? "occursIn" : "isVersionOf", [a.Value])
                )
                .Concat(References("isDescribedBy", details.Evidence.Select(e => e.Citation)))
                .Distinct(),
        ];
        return element;
    }

    /// <summary>A term is written <c>IEV:0000123 Name</c> or <c>IMR_0000123:Name</c>, and a citation <c>PubMed:123</c>.</summary>
    private static IEnumerable<CrossReference> References(string qualifier, IEnumerable<string?> values) =>
        from value in values
        let term = Term.Match(value ?? "")
        where term.Success
        let database = term.Groups[1].Value.ToLowerInvariant() is "pubmed" or "pmid"
            ? "pubmed"
            : term.Groups[1].Value.ToLowerInvariant()
        select new CrossReference(
            qualifier,
            ResourceUri.Join(
                database,
                database == "pubmed" ? term.Groups[2].Value : $"{term.Groups[1].Value}:{term.Groups[2].Value}"
            )
        );
}
