using static SbmlTools.Formats.Sbml.Rules.AttributeSchema;
using static SbmlTools.Formats.Sbml.Rules.ChildSchema;
using static SbmlTools.Formats.Sbml.Rules.Specifications;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>The elements of Flux Balance Constraints, versions 1 to 3.</summary>
internal static class FbcSchema
{
    private const int IdSyntax = 2010302;
    private const int RepeatedList = 2020201;

    private static readonly AttributeSchema Name = AnyText("name");
    private static readonly ChildSchema[] Associations = [Many("geneProductRef"), Many("and"), Many("or")];

    public static readonly PackageSchema Package = new("fbc", Fbc1, Fbc2, Fbc3)
    {
        RequiredFlag = new(MissingRule: 2020101, SyntaxRule: 2020102, ValueRule: 2020103, Value: false),
        DuplicateIdRule = 2010301,
        Extensions = Extensions(),
        Elements = [.. Bounds(), .. Objectives(), .. Genes(), .. Constraints()],
    };

    private static ElementSchema[] Extensions() =>
        [
            new("model", 2010100)
            {
                Attributes = [Flag("strict", 2020210).In(SinceFbc2).Required(rule: 2020209)],
                Children =
                [
                    One("listOfFluxBounds", RepeatedList),
                    One("listOfObjectives", RepeatedList),
                    One("listOfGeneProducts", RepeatedList).In(SinceFbc2),
                    One("listOfUserDefinedConstraints", RepeatedList).In(Fbc3),
                ],
            },
            new("species", 2020301)
            {
                Attributes =
                [
                    Integer("charge", 2020302).In(Fbc1 | Fbc2),
                    Number("charge", 2020304).In(Fbc3),
                    new("chemicalFormula", ValueSyntax.ChemicalFormula, 2020303),
                ],
            },
            new("reaction", 2020702)
            {
                Attributes =
                [
                    OptionalId("lowerFluxBound", 2020703).In(SinceFbc2).To(2020705, "parameter"),
                    OptionalId("upperFluxBound", 2020704).In(SinceFbc2).To(2020706, "parameter"),
                ],
                Children = [One("geneProductAssociation", 2020701).In(SinceFbc2)],
            },
        ];

    private static ElementSchema[] Bounds() =>
        [
            new("listOfFluxBounds", 2020205) { Children = [Many("fluxBound")] },
            new("fluxBound", 2020403)
            {
                CoreAttributeRule = 2020401,
                Attributes =
                [
                    OptionalId("id", IdSyntax),
                    Name,
                    Id("reaction", 2020404).Required().To(2020408, "reaction"),
                    Word("operation", 2020406, "lessEqual", "greaterEqual", "less", "greater", "equal")
                        .Required(),
                    Number("value", 2020407).Required(),
                ],
            },
        ];

    private static ElementSchema[] Objectives() =>
        [
            ElementSchema.PackageList("listOfObjectives", 2020206, "objective") with
            {
                EmptyRules = [new(GeneralRules.AgainstSchema, Fbc1)],
                Attributes = [OptionalId("activeObjective", 2020207)],
            },
            new("objective", 2020503)
            {
                CoreAttributeRule = 2020501,
                Attributes =
                [
                    Id("id", IdSyntax).Required(),
                    Name,
                    Word("type", 2020505, "maximize", "minimize").Required(),
                ],
                // A draft of version 1 had the second name, and libSBML still reads it.
                Children =
                [
                    One("listOfFluxObjectives", 2020506),
                    One("listOfFluxes", 2020506).KnownAs("listOfFluxObjectives"),
                ],
            },
            new("listOfFluxObjectives", 2020509)
            {
                Children = [Many("fluxObjective")],
                EmptyRules = [new(2020506)],
            },
            new("fluxObjective", 2020603)
            {
                CoreAttributeRule = 2020601,
                Attributes =
                [
                    OptionalId("id", IdSyntax),
                    Name,
                    Id("reaction", 2020605).Required().To(2020606, "reaction"),
                    Id("reaction2", 2020610).In(Fbc3).To(2020611, "reaction"),
                    Number("coefficient", 2020607).Required(),
                    Word("variableType", 2020609, "linear", "quadratic").In(Fbc3).Required(rule: 2020601),
                ],
            },
        ];

    private static ElementSchema[] Genes() =>
        [
            ElementSchema.PackageList("listOfGeneProducts", 2021203, "geneProduct") with
            {
                CoreAttributeRule = 2021201,
                EmptyRules = [new(GeneralRules.AgainstSchema, Fbc2)],
            },
            new("geneProduct", 2021203)
            {
                CoreAttributeRule = 2021201,
                Attributes =
                [
                    Id("id").Required(),
                    Name,
                    AnyText("label").Required(),
                    OptionalId("associatedSpecies", GeneralRules.IdSyntax).To(2021207, "species"),
                ],
            },
            new("geneProductAssociation", 2020803)
            {
                CoreAttributeRule = 2020801,
                Attributes = [OptionalId("id", 2020804), Name],
                Children = Associations,
            },
            new("and", 2020903) { CoreAttributeRule = 2021001, Children = Associations },
            new("or", 2020903) { CoreAttributeRule = 2021101, Children = Associations },
            new("geneProductRef", 2020903)
            {
                CoreAttributeRule = 2020901,
                Attributes =
                [
                    Id("geneProduct", 2020904).Required().To(2020908, "geneProduct"),
                    OptionalId("id", GeneralRules.IdSyntax),
                    Name,
                ],
            },
        ];

    private static ElementSchema[] Constraints() =>
        [
            ElementSchema.PackageList("listOfUserDefinedConstraints", 2020214, "userDefinedConstraint"),
            new("userDefinedConstraint", 2021403)
            {
                CoreAttributeRule = 2021401,
                Attributes =
                [
                    OptionalId("id", IdSyntax),
                    Name,
                    Id("lowerBound", 2021405).Required().To(2021405, "parameter"),
                    Id("upperBound", 2021406).Required().To(2021406, "parameter"),
                ],
                Children = [One("listOfUserDefinedConstraintComponents", 2021404)],
            },
            ElementSchema.PackageList(
                "listOfUserDefinedConstraintComponents",
                2021303,
                "userDefinedConstraintComponent"
            ) with
            {
                CoreAttributeRule = 2021409,
            },
            new("userDefinedConstraintComponent", 2021303)
            {
                CoreAttributeRule = 2021301,
                Attributes =
                [
                    Id("id", IdSyntax),
                    Name,
                    Id("coefficient", IdSyntax).Required().To(2021304, "parameter"),
                    Id("variable", IdSyntax).Required().To(2021305, "reaction", "parameter"),
                    Id("variable2", IdSyntax).To(2021308, "reaction", "parameter"),
                    Word("variableType", 2021306, "linear", "quadratic").Required(),
                ],
            },
        ];

    private static AttributeSchema OptionalId(string name, int rule) => Id(name, rule).MayBeEmpty();
}
