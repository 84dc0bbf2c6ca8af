namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>The tables of a Level 3 package.</summary>
/// <param name="Name">Its short name, which is part of its namespace.</param>
/// <param name="Versions">Its versions, from the first on.</param>
internal sealed record PackageSchema(string Name, params Specifications[] Versions)
{
    /// <summary>The name of an extension that is added to every element.</summary>
    public const string AnyElement = "*";

    public required RequiredFlag RequiredFlag { get; init; }

    /// <summary>The rule against an id of the package that something else in the model has too.</summary>
    public required int DuplicateIdRule { get; init; }

    public required ElementSchema[] Elements { get; init; }

    /// <summary>The attributes and children that it adds to other elements, under their names.</summary>
    public required ElementSchema[] Extensions { get; init; }

    /// <summary>Whether the attributes of its own elements must have its prefix.</summary>
    public bool NeedsPrefixes { get; init; }
}

/// <summary>The rules on a package's <c>required</c> attribute, and the value that it must have.</summary>
internal sealed record RequiredFlag(
    int MissingRule,
    int SyntaxRule,
    int? ValueRule = null,
    bool Value = false
);
