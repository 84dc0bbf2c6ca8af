using SbmlTools.Model;

namespace SbmlTools;

/// <summary>One cross-reference from an element to an entry in a database.</summary>
public sealed class SbmlAnnotation
{
    internal SbmlAnnotation(SbmlElement element, CrossReference reference)
    {
        ElementId = element.Id;
        Qualifier = reference.Qualifier;
        Uri = reference.Uri;
        Path = element.Path;
        (Database, Identifier) = ResourceUri.Split(reference.Uri);
    }

    public string ElementId { get; }

    /// <summary>The BioModels qualifier, such as <c>is</c> or <c>isDescribedBy</c>.</summary>
    public string Qualifier { get; }

    /// <summary>The identifiers.org prefix in lower case, or the host name of any other address.</summary>
    public string Database { get; }

    public string Identifier { get; }
    public string Uri { get; }

    /// <summary>
    /// Whether it was found in notes: the element's own, or those of its protein, gene or RNA. The
    /// <see cref="Uri"/> and the <see cref="Qualifier"/> are then ours, unless the notes hold RDF.
    /// </summary>
    public bool FromNotes { get; private init; }

    public string? Path { get; }

    public override string ToString()
    {
        var needsNoPrefix =
            Database.Length == 0 || Identifier.StartsWith(Database + ":", StringComparison.OrdinalIgnoreCase);
        return needsNoPrefix ? Identifier : $"{Database}:{Identifier}";
    }

    /// <summary>The stated cross-references of an element, and then any others that its notes give.</summary>
    internal static SbmlList<SbmlAnnotation> AllOf(SbmlElement element)
    {
        var stated = SbmlLists.Of(element.CrossReferences(), element, static (owner, reference) =>
            new SbmlAnnotation(owner, reference)
        );
        var noted = NotedOn(element)
            .Select(reference => new SbmlAnnotation(element, reference) { FromNotes = true })
            .ToList();
        if (noted.Count == 0)
            return stated;

        var known = stated.Select(entry => (entry.Database, entry.Identifier)).ToHashSet();
        return stated
            .Concat(noted.Where(entry => known.Add((entry.Database, entry.Identifier))))
            .ToSbmlList();
    }

    /// <summary>CellDesigner's users annotate the protein once, and not each state of it.</summary>
    internal static IEnumerable<CrossReference> NotedOn(SbmlElement element)
    {
        var own = NotedReferences.In(element.Notes, element);
        if (element is not SbmlSpecies { Molecule: { } molecule })
            return own;
        var ofMolecule = molecule.Annotations.Select(entry => new CrossReference(entry.Qualifier, entry.Uri));
        return own.Concat(ofMolecule);
    }
}
