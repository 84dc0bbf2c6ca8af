using System.Collections.Concurrent;
using static SbmlTools.Formats.Sbml.Rules.Specifications;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// The rule tables as they hold for one set of specifications: without what other versions have, and with
/// what every element inherits and what packages add.
/// </summary>
internal sealed class Schema
{
    public static readonly PackageSchema[] Packages =
    [
        FbcSchema.Package,
        GroupsSchema.Package,
        QualSchema.Package,
        CompSchema.Package,
    ];

    private static readonly ConcurrentDictionary<Specifications, Schema> Made = new();

    private readonly Dictionary<string, ElementSchema> elements = [];
    private readonly Specifications followed;

    private Schema(Specifications followed)
    {
        this.followed = followed;
        var packages = Packages.Where(package => package.Versions.Any(Follows)).ToList();
        var extensions = packages.SelectMany(package => OwnedBy(package, package.Extensions)).ToList();
        var ofPackages = packages.SelectMany(package => OwnedBy(package, package.Elements));
        foreach (var element in CoreSchema.Elements.Concat(ofPackages))
        {
            var added = extensions.Where(one =>
                one.Name == element.Name || one.Name == PackageSchema.AnyElement
            );
            elements[element.Name] = Complete(element, [.. added]);
        }
    }

    public ElementSchema this[string name] => elements[name];

    public static Schema For(Specifications followed) => Made.GetOrAdd(followed, key => new Schema(key));

    public static PackageSchema? FindPackage(string? name) =>
        Array.Find(Packages, package => package.Name == name);

    private static IEnumerable<ElementSchema> OwnedBy(PackageSchema package, ElementSchema[] table) =>
        table.Select(element =>
            element with
            {
                Package = package.Name,
                Attributes = [.. element.Attributes.Select(one => one with { Package = package.Name })],
                Children = [.. element.Children.Select(one => one with { Package = package.Name })],
            }
        );

    private ElementSchema Complete(ElementSchema element, ElementSchema[] extensions)
    {
        var own = element.Attributes.Where(attribute => Follows(attribute.AllowedIn)).ToList();

        // An element's own id and name take the place of those that it would inherit.
        var inherited = InheritedBy(element).Where(one => !own.Exists(other => other.Name == one.Name));
        var added = inherited.Concat(extensions.SelectMany(extension => extension.Attributes));
        var children = element.Children.Concat(extensions.SelectMany(extension => extension.Children));
        AttributeSchema[] attributes = [.. own, .. added.Where(attribute => Follows(attribute.AllowedIn))];
        var required = Enumerable.Range(0, attributes.Length).Where(i => Follows(attributes[i].RequiredIn));
        return element with
        {
            Attributes = attributes,
            RequiredAttributes = [.. required],
            Children = [.. children.Where(child => Follows(child.AllowedIn))],
            Extensions = extensions,
        };
    }

    private static AttributeSchema[] InheritedBy(ElementSchema element) =>
        [
            new AttributeSchema("metaid", ValueSyntax.MetaId, 10309).NotEmpty().In(SinceLevel2),
            new AttributeSchema("sboTerm", ValueSyntax.SboTerm, 10308).NotEmpty(10308).In(element.SboTermIn),
            AttributeSchema.Id("id").In(L3V2),
            AttributeSchema.AnyText("name").In(L3V2),
        ];

    private bool Follows(Specifications specifications) => (followed & specifications) != None;
}
