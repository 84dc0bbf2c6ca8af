using static SbmlTools.Formats.Sbml.Rules.AttributeSchema;
using static SbmlTools.Formats.Sbml.Rules.ChildSchema;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// The elements of Hierarchical Model Composition. References that lead into a submodel or another file are
/// only held to their syntax here.
/// </summary>
internal static class CompSchema
{
    private const int RepeatedList = 1020501;

    private static readonly AttributeSchema OwnId = StrictId("id", 1010304);
    private static readonly AttributeSchema Name = AnyText("name");
    private static readonly AttributeSchema PortRef = StrictId("portRef", 1020706);
    private static readonly AttributeSchema SubmodelRef = StrictId("submodelRef", 1010308).Required();

    /// <summary>The ways, besides a port, in which an element of another model is named.</summary>
    private static readonly AttributeSchema[] Pointers =
    [
        StrictId("idRef", 1020707),
        StrictId("unitRef", 1020708),
        new AttributeSchema("metaIdRef", ValueSyntax.MetaId, 1020709).NotEmpty(1020709),
    ];

    /// <summary>An early draft had the second spelling, and libSBML still reads it.</summary>
    private static readonly ChildSchema[] Deeper =
    [
        One("sBaseRef", 1020710),
        One("sbaseRef", 1020710).KnownAs("sBaseRef"),
    ];

    public static readonly PackageSchema Package = new("comp", Specifications.Comp)
    {
        RequiredFlag = new(MissingRule: 1020201, SyntaxRule: 1020202, ValueRule: 1020212, Value: true),
        DuplicateIdRule = 1010301,
        NeedsPrefixes = true,
        Extensions =
        [
            new("sbml")
            {
                Children =
                [
                    One("listOfModelDefinitions", 1020205),
                    One("listOfExternalModelDefinitions", 1020211),
                ],
            },
            new("model")
            {
                Children = [One("listOfSubmodels", RepeatedList), One("listOfPorts", RepeatedList)],
            },
            new(PackageSchema.AnyElement)
            {
                Children = [One("listOfReplacedElements", 1020101), One("replacedBy", 1020105)],
            },
        ],
        Elements =
        [
            ElementSchema.PackageList("listOfModelDefinitions", 1020209, "modelDefinition") with
            {
                Children = [Many("modelDefinition").KnownAs("model")],
            },
            ElementSchema.PackageList("listOfExternalModelDefinitions", 1020210, "externalModelDefinition"),
            new("externalModelDefinition", 1020303)
            {
                CoreAttributeRule = 1020301,
                Attributes =
                [
                    OwnId.Required(),
                    Name,
                    AnyText("source").Required(),
                    StrictId("modelRef", 1020308),
                    AnyText("md5"),
                ],
            },
            ElementSchema.PackageList("listOfSubmodels", 1020505, "submodel"),
            new("submodel", 1020607)
            {
                CoreAttributeRule = 1020601,
                Attributes =
                [
                    OwnId.Required(),
                    Name,
                    StrictId("modelRef", 1020608).Required(),
                    StrictId("timeConversionFactor", 1020613),
                    StrictId("extentConversionFactor", 1020614),
                ],
                Children = [One("listOfDeletions", 1020603)],
            },
            ElementSchema.PackageList("listOfDeletions", 1020606, "deletion"),
            new("deletion", 1020903) { Attributes = [OwnId, Name, PortRef, .. Pointers], Children = Deeper },
            ElementSchema.PackageList("listOfPorts", 1020506, "port"),
            new("port", 1020803) { Attributes = [OwnId.Required(), Name, .. Pointers], Children = Deeper },
            ElementSchema.PackageList("listOfReplacedElements", 1020103, "replacedElement"),
            new("replacedElement", 1021003)
            {
                Attributes =
                [
                    SubmodelRef,
                    PortRef,
                    .. Pointers,
                    StrictId("deletion", 1010309),
                    StrictId("conversionFactor", 1010310),
                ],
                Children = Deeper,
            },
            new("replacedBy", 1021103)
            {
                Attributes = [SubmodelRef, PortRef, .. Pointers],
                Children = Deeper,
            },
            new("sBaseRef", 1010100) { Attributes = [PortRef, .. Pointers], Children = Deeper },
        ],
    };

    private static AttributeSchema StrictId(string name, int rule) => Id(name, rule).NotEmpty(rule);
}
