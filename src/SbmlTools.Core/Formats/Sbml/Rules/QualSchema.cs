using SbmlTools.Diagnostics;
using static SbmlTools.Formats.Sbml.Rules.AttributeSchema;
using static SbmlTools.Formats.Sbml.Rules.ChildSchema;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>The elements of the package Qualitative Models.</summary>
internal static class QualSchema
{
    private const int RepeatedList = 3020201;
    private const int ListsOfTransition = 3020405;

    private static readonly AttributeSchema Name = AnyText("name").NotEmpty();

    public static readonly PackageSchema Package = new("qual", Specifications.Qual)
    {
        RequiredFlag = new(MissingRule: 3020101, SyntaxRule: 3020102),
        DuplicateIdRule = 3010301,
        Extensions =
        [
            new("model")
            {
                Children =
                [
                    One("listOfQualitativeSpecies", RepeatedList),
                    One("listOfTransitions", RepeatedList),
                ],
            },
        ],
        Elements =
        [
            ElementSchema.PackageList("listOfQualitativeSpecies", 3020205, "qualitativeSpecies"),
            new("qualitativeSpecies", 3020303)
            {
                CoreAttributeRule = 3020301,
                Attributes =
                [
                    Id("id").Required(),
                    Name,
                    Id("compartment")
                        .Required()
                        .To(3020308, "compartment", DiagnosticCode.UnknownCompartment),
                    Flag("constant", 3020304).Required(),
                    Integer("initialLevel", 3020306),
                    Integer("maxLevel", 3020307),
                ],
            },
            ElementSchema.PackageList("listOfTransitions", 3020206, "transition"),
            new("transition", 3020403)
            {
                CoreAttributeRule = 3020401,
                Attributes = [Id("id"), Name],
                Children =
                [
                    One("listOfInputs", ListsOfTransition),
                    One("listOfOutputs", ListsOfTransition),
                    One("listOfFunctionTerms", ListsOfTransition).Required(ListsOfTransition),
                ],
            },
            ElementSchema.PackageList("listOfInputs", 3020410, "input"),
            new("input", 3020503)
            {
                CoreAttributeRule = 3020501,
                Attributes =
                [
                    Id("id"),
                    Name,
                    Species(3020508),
                    Word("transitionEffect", 3020506, "none", "consumption").Required(),
                    Word("sign", 3020505, "positive", "negative", "dual", "unknown"),
                    Integer("thresholdLevel", 3020507),
                ],
            },
            ElementSchema.PackageList("listOfOutputs", 3020411, "output"),
            new("output", 3020603)
            {
                CoreAttributeRule = 3020601,
                Attributes =
                [
                    Id("id"),
                    Name,
                    Species(3020607),
                    Word("transitionEffect", 3020605, "production", "assignmentLevel").Required(),
                    Integer("outputLevel", 3020606),
                ],
            },
            new("listOfFunctionTerms", 3020412)
            {
                EmptyRules = [new(ListsOfTransition)],
                Children = [One("defaultTerm", 3020409).Required(3020409), Many("functionTerm")],
            },
            new("defaultTerm", 3020703)
            {
                CoreAttributeRule = 3020701,
                Attributes = [Integer("resultLevel", 3020704).Required()],
            },
            new("functionTerm", 3020803)
            {
                CoreAttributeRule = 3020801,
                Attributes = [Integer("resultLevel", 3020805).Required()],
                Children = [One("math", 3020804).Required(3020804)],
            },
        ],
    };

    private static AttributeSchema Species(int rule) =>
        Id("qualitativeSpecies").Required().To(rule, "qualitativeSpecies", DiagnosticCode.UnknownSpecies);
}
