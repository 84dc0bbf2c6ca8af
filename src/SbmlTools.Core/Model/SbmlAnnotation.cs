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
    public string? Path { get; }

    public override string ToString()
    {
        var needsNoPrefix =
            Database.Length == 0 || Identifier.StartsWith(Database + ":", StringComparison.OrdinalIgnoreCase);
        return needsNoPrefix ? Identifier : $"{Database}:{Identifier}";
    }
}
