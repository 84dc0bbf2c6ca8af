using SbmlTools.Diagnostics;
using static SbmlTools.Formats.Sbml.Rules.AttributeSchema;
using static SbmlTools.Formats.Sbml.Rules.ChildSchema;
using static SbmlTools.Formats.Sbml.Rules.Specifications;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>The elements of SBML core in all its levels, with libSBML's numbers for their rules.</summary>
internal static class CoreSchema
{
    private const int RepeatedList = 20205;
    private const int EmptyList = 20203;
    private const int RepeatedInReaction = 21106;
    private const int EmptyInReaction = 21103;
    private const int EmptyInKineticLaw = 21123;

    /// <summary>What a rule or an assignment may set. Only in Level 3 is a species reference such.</summary>
    private static readonly string[] Variables = ["compartment", "species", "parameter", "speciesReference"];

    /// <summary>In Level 1, names serve as ids.</summary>
    private static readonly AttributeSchema[] Identity =
    [
        Id("id").In(SinceLevel2).Required(),
        AnyText("name").In(SinceLevel2),
        Id("name").In(Level1).Required().KnownAs("id"),
    ];

    private static readonly AttributeSchema[] Participation =
    [
        AnyText("species").In(~L1V1).Required().To(21111, "species", DiagnosticCode.UnknownSpecies),
        AnyText("specie")
            .In(L1V1)
            .Required()
            .KnownAs("species")
            .To(21111, "species", DiagnosticCode.UnknownSpecies),
        Id("id").In(SinceL2V2),
        AnyText("name").In(SinceL2V2),
    ];

    private static readonly AttributeSchema Level1Formula = AnyText("formula").In(Level1).Required();

    public static readonly ElementSchema[] Elements =
    [
        .. DocumentAndModel(),
        .. Definitions(),
        .. Quantities(),
        .. Statements(),
        .. Level1Rules(),
        .. Reactions(),
        .. Events(),
    ];

    private static ElementSchema[] DocumentAndModel() =>
        [
            new("sbml", 20108)
            {
                SboTermIn = AllLevels,
                Attributes =
                [
                    AnyText("level"),
                    AnyText("version"),
                    AnyText("schemaLocation"),
                    AnyText("id"),
                    AnyText("name"),
                ],
                Children = [One("model").In(BeforeL3V2).Required(20201), One("model", 20201).In(L3V2)],
            },
            new("model", 20222)
            {
                SboTermIn = SinceL2V2,
                Attributes =
                [
                    Id("id").In(SinceLevel2),
                    AnyText("name").In(SinceLevel2),
                    Id("name").In(Level1).KnownAs("id"),
                    Unit("substanceUnits").In(Level3),
                    Unit("timeUnits").In(Level3),
                    Unit("volumeUnits").In(Level3),
                    Unit("areaUnits").In(Level3),
                    Unit("lengthUnits").In(Level3),
                    Unit("extentUnits").In(Level3),
                    AnyText("conversionFactor").In(Level3).To(20216, "parameter"),
                ],
                OrderRule = 20202,
                Children =
                [
                    One("listOfFunctionDefinitions", RepeatedList).In(SinceLevel2),
                    One("listOfUnitDefinitions", RepeatedList),
                    One("listOfCompartmentTypes").In(LaterLevel2),
                    One("listOfSpeciesTypes").In(LaterLevel2),
                    One("listOfCompartments", RepeatedList).Required(GeneralRules.AgainstSchema, Level1),
                    One("listOfSpecies", RepeatedList).Required(GeneralRules.AgainstSchema, L1V1),
                    One("listOfParameters", RepeatedList),
                    One("listOfInitialAssignments", RepeatedList).In(SinceL2V2),
                    One("listOfRules", RepeatedList),
                    One("listOfConstraints", RepeatedList).In(SinceL2V2),
                    One("listOfReactions", RepeatedList).Required(GeneralRules.AgainstSchema, L1V1),
                    One("listOfEvents", RepeatedList).In(SinceLevel2),
                ],
            },
        ];

    private static ElementSchema[] Definitions() =>
        [
            List("listOfFunctionDefinitions", 20223, 20206, Many("functionDefinition")),
            new("functionDefinition", 20307)
            {
                SboTermIn = SinceL2V2,
                Attributes = Identity,
                Children = [Formula(20306)],
            },
            List("listOfUnitDefinitions", 20224, 20207, Many("unitDefinition")),
            new("unitDefinition", 20419) { Attributes = Identity, Children = [One("listOfUnits", 20414)] },
            List("listOfUnits", 20420, 20415, Many("unit")) with
            {
                EmptyRules =
                [
                    new(GeneralRules.AgainstSchema, Level1 | L2V1),
                    new(20409, LaterLevel2),
                    new(20413, L3V1),
                ],
            },
            new("unit", 20421)
            {
                SboTermIn = SinceL2V2,
                Attributes =
                [
                    AnyText("kind").Required().NotEmpty(20410),
                    Integer("exponent").In(BeforeLevel3),
                    Number("exponent").In(Level3).Required(),
                    Integer("scale").Required(Level3),
                    Number("multiplier").In(SinceLevel2).Required(Level3),
                    Number("offset").In(L2V1),
                ],
            },
            Level2List("listOfCompartmentTypes", "compartmentType"),
            new("compartmentType") { Attributes = Identity },
            Level2List("listOfSpeciesTypes", "speciesType"),
            new("speciesType") { Attributes = Identity },
        ];

    private static ElementSchema[] Quantities() =>
        [
            List("listOfCompartments", 20225, 20208, Many("compartment")),
            new("compartment", 20517)
            {
                Attributes =
                [
                    .. Identity,
                    Number("volume").In(Level1).KnownAs("size"),
                    Number("size").In(SinceLevel2),
                    Integer("spatialDimensions").In(Level2),
                    Number("spatialDimensions").In(Level3),
                    Unit("units"),
                    AnyText("outside")
                        .In(BeforeLevel3)
                        .To(20504, "compartment", DiagnosticCode.UnknownCompartment),
                    AnyText("compartmentType").In(LaterLevel2).To(20510, "compartmentType"),
                    Flag("constant").In(SinceLevel2).Required(Level3),
                ],
            },
            List("listOfSpecies", 20226, 20209, Many("species"), Many("specie").KnownAs("species")),
            new("species", 20623)
            {
                Attributes =
                [
                    .. Identity,
                    AnyText("compartment")
                        .Required(rule: 20614)
                        .To(20601, "compartment", DiagnosticCode.UnknownCompartment),
                    Number("initialAmount").Required(Level1),
                    Number("initialConcentration").In(SinceLevel2),
                    Unit("units").In(Level1).KnownAs("substanceUnits"),
                    Unit("substanceUnits").In(SinceLevel2),
                    Unit("spatialSizeUnits").In(L2V1 | L2V2),
                    Flag("hasOnlySubstanceUnits").In(SinceLevel2).Required(Level3),
                    Flag("boundaryCondition").Required(Level3),
                    Flag("constant").In(SinceLevel2).Required(Level3),
                    // Level 3 dropped the charge, but libSBML lets it pass.
                    Integer("charge").In(BeforeLevel3),
                    AnyText("charge").In(Level3),
                    AnyText("speciesType").In(LaterLevel2).To(20612, "speciesType"),
                    Id("conversionFactor").In(Level3).To(20617, "parameter"),
                ],
            },
            List("listOfParameters", 20227, 20210, Many("parameter")),
            new("parameter", 20706)
            {
                SboTermIn = SinceL2V2,
                Attributes =
                [
                    .. Identity,
                    Number("value").Required(L1V1),
                    Unit("units"),
                    Flag("constant").In(SinceLevel2).Required(Level3),
                ],
            },
        ];

    private static ElementSchema[] Statements() =>
        [
            List("listOfInitialAssignments", 20228, 20211, Many("initialAssignment")),
            new("initialAssignment", 20805)
            {
                SboTermIn = SinceL2V2,
                Attributes = [Id("symbol").Required().KnownAs("variable").To(20801, Variables)],
                Children = [Formula(20804)],
            },
            List(
                "listOfRules",
                20229,
                20212,
                Many("algebraicRule"),
                Many("assignmentRule").In(SinceLevel2),
                Many("rateRule").In(SinceLevel2),
                Many("parameterRule").In(Level1),
                Many("compartmentVolumeRule").In(Level1),
                Many("speciesConcentrationRule").In(Level1),
                Many("specieConcentrationRule").In(Level1).KnownAs("speciesConcentrationRule")
            ),
            Rule("algebraicRule", 20910, Level1Formula),
            Rule("assignmentRule", 20908, Id("variable").Required().To(20901, Variables)),
            Rule("rateRule", 20909, Id("variable").Required().To(20902, Variables)),
            List("listOfConstraints", 20230, 20213, Many("constraint")),
            new("constraint", 21009)
            {
                SboTermIn = SinceL2V2,
                OrderRule = 21002,
                Children = [Formula(21007), One("message", 21008)],
            },
        ];

    private static ElementSchema[] Level1Rules() =>
        [
            Level1Rule("parameterRule", Level1Variable("name"), Unit("units")),
            Level1Rule("compartmentVolumeRule", Level1Variable("compartment")),
            Level1Rule(
                "speciesConcentrationRule",
                Level1Variable("specie").In(L1V1),
                Level1Variable("species").In(L1V2)
            ),
        ];

    private static ElementSchema[] Reactions() =>
        [
            List("listOfReactions", 20231, 20214, Many("reaction")),
            new("reaction", 21110)
            {
                SboTermIn = SinceL2V2,
                Attributes =
                [
                    .. Identity,
                    Flag("reversible").Required(Level3),
                    Flag("fast").In(BeforeL3V2).Required(L3V1),
                    Id("compartment").In(Level3).To(21107, "compartment"),
                ],
                OrderRule = 21102,
                Children =
                [
                    One("listOfReactants", RepeatedInReaction),
                    One("listOfProducts", RepeatedInReaction),
                    One("listOfModifiers", RepeatedInReaction).In(SinceLevel2),
                    One("kineticLaw", RepeatedInReaction),
                ],
            },
            Side("listOfReactants"),
            Side("listOfProducts"),
            List("listOfModifiers", 21151, 21105, Many("modifierSpeciesReference")) with
            {
                EmptyRules = [new(EmptyInReaction)],
            },
            new("speciesReference", 21116)
            {
                SboTermIn = SinceL2V2,
                Attributes =
                [
                    .. Participation,
                    Number("stoichiometry"),
                    Integer("denominator").In(Level1),
                    Flag("constant").In(Level3).Required(),
                ],
                Children = [One("stoichiometryMath").In(Level2)],
            },
            new("modifierSpeciesReference", 21117) { SboTermIn = SinceL2V2, Attributes = Participation },
            new("stoichiometryMath") { SboTermIn = SinceL2V2, Children = [One("math").Required(99131)] },
            new("kineticLaw", 21132)
            {
                SboTermIn = SinceL2V2,
                Attributes =
                [
                    Level1Formula,
                    AnyText("timeUnits").In(Level1 | L2V1),
                    AnyText("substanceUnits").In(Level1 | L2V1),
                ],
                OrderRule = 21122,
                EmptyRules = [new(EmptyInReaction)],
                Children =
                [
                    Formula(21130).In(Level3),
                    One("math").In(Level2).Required(GeneralRules.AgainstSchema),
                    One("listOfParameters").In(BeforeLevel3).KnownAs("listOfLocalParameters"),
                    One("listOfLocalParameters", 21127).In(Level3),
                ],
            },
            List(
                "listOfLocalParameters",
                21129,
                21128,
                Many("parameter").In(BeforeLevel3).KnownAs("localParameter"),
                Many("localParameter").In(Level3)
            ) with
            {
                EmptyRules = [new(EmptyInKineticLaw)],
            },
            new("localParameter", 21172)
            {
                SboTermIn = SinceL2V2,
                Attributes =
                [
                    .. Identity,
                    Number("value").Required(L1V1),
                    Unit("units"),
                    Flag("constant").In(Level2),
                ],
            },
        ];

    private static ElementSchema[] Events() =>
        [
            List("listOfEvents", 20232, 20215, Many("event")),
            new("event", 21225)
            {
                SboTermIn = SinceL2V2,
                Attributes =
                [
                    Id("id"),
                    AnyText("name"),
                    Unit("timeUnits").In(L2V1 | L2V2),
                    Flag("useValuesFromTriggerTime").In(SinceL2V4).Required(Level3),
                ],
                OrderRule = 21205,
                Children =
                [
                    One("trigger", 21201).Required(21201, BeforeL3V2),
                    One("delay", 21221),
                    One("priority", 21230).In(Level3),
                    One("listOfEventAssignments", 21222).Required(21203, Level2),
                ],
            },
            new("trigger", 21226)
            {
                Attributes =
                [
                    Flag("persistent").In(Level3).Required(),
                    Flag("initialValue").In(Level3).Required(),
                ],
                Children = [Formula(21209)],
            },
            new("delay", 21227) { Children = [Formula(21210)] },
            new("priority", 21232) { Children = [Formula(21231)] },
            List("listOfEventAssignments", 21224, 21223, Many("eventAssignment")) with
            {
                EmptyRules = [new(EmptyList, Level2), new(21203, Level3)],
            },
            new("eventAssignment", 21214)
            {
                SboTermIn = SinceL2V2,
                Attributes = [Id("variable").Required().To(21211, Variables)],
                Children = [Formula(21213)],
            },
        ];

    private static ElementSchema List(
        string name,
        int attributeRule,
        int itemRule,
        params ChildSchema[] items
    ) =>
        new(name, attributeRule)
        {
            Children = items,
            UnknownChildRule = itemRule,
            EmptyRules = [new(EmptyList)],
        };

    private static ElementSchema Level2List(string name, string item) =>
        new(name) { Children = [Many(item)], EmptyRules = [new(EmptyList)] };

    private static ElementSchema Side(string name) =>
        new(name, 21150)
        {
            Children = [Many("speciesReference"), Many("specieReference").KnownAs("speciesReference")],
            UnknownChildRule = 21104,
            EmptyRules = [new(EmptyInReaction)],
        };

    private static ElementSchema Rule(string name, int attributeRule, AttributeSchema attribute) =>
        new(name, attributeRule)
        {
            SboTermIn = SinceL2V2,
            Attributes = [attribute],
            Children = [Formula(20907).In(SinceLevel2)],
        };

    private static ElementSchema Level1Rule(string name, params AttributeSchema[] attributes) =>
        new(name)
        {
            Attributes =
            [
                .. attributes,
                Level1Formula,
                Word("type", GeneralRules.UnknownElement, "scalar", "rate"),
            ],
        };

    private static AttributeSchema Level1Variable(string name) =>
        Id(name).Required().KnownAs("variable").To(20901, Variables);
}
