using static SbmlTools.Formats.Sbml.Rules.AttributeSchema;
using static SbmlTools.Formats.Sbml.Rules.ChildSchema;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>The elements of the package Groups.</summary>
internal static class GroupsSchema
{
    private static readonly AttributeSchema[] Identity = [Id("id", 4010302), AnyText("name").NotEmpty()];

    public static readonly PackageSchema Package = new("groups", Specifications.Groups)
    {
        RequiredFlag = new(MissingRule: 4020101, SyntaxRule: 4020102, ValueRule: 4020103, Value: false),
        DuplicateIdRule = 4010301,
        Extensions = [new("model") { Children = [One("listOfGroups", 4020201)] }],
        Elements =
        [
            ElementSchema.PackageList("listOfGroups", 4020303, "group") with
            {
                CoreAttributeRule = 4020204,
            },
            new("group", 4020303)
            {
                CoreAttributeRule = 4020301,
                Attributes =
                [
                    .. Identity,
                    Word("kind", 4020305, "classification", "partonomy", "collection").Required(),
                ],
                Children = [One("listOfMembers", 4020304)],
            },
            ElementSchema.PackageList("listOfMembers", 4020310, "member") with
            {
                CoreAttributeRule = 4020309,
                Attributes = Identity,
            },
            new("member", 4020403)
            {
                CoreAttributeRule = 4020401,
                Attributes =
                [
                    .. Identity,
                    Id("idRef", 4020407).To(4020405),
                    new AttributeSchema("metaIdRef", ValueSyntax.MetaId, 4020408).NotEmpty().To(4020406),
                ],
            },
        ],
    };
}
