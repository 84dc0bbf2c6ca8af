namespace SbmlTools.Formats.LayoutRender.Rules;

/// <summary>The validation rules of SBML Layout, under libSBML's numbers.</summary>
internal static class LayoutSchema
{
    public const int DuplicateId = 6010301;
    public const int IdSyntax = 6010302;
    public const int TypeMissing = 6010401;
    public const int TypeUnknown = 6010402;
    public const int RequiredFlag = 6020101;
    public const int TwoLists = 6020201;
    public const int DepthWithoutZ = 6021305;

    public static readonly string[] Glyphs =
    [
        "graphicalObject",
        "compartmentGlyph",
        "speciesGlyph",
        "reactionGlyph",
        "generalGlyph",
        "textGlyph",
        "speciesReferenceGlyph",
        "referenceGlyph",
    ];

    private static readonly string[] Roles =
    [
        "substrate",
        "product",
        "sidesubstrate",
        "sideproduct",
        "modifier",
        "activator",
        "inhibitor",
        "undefined",
    ];
    private static readonly AttributeRule OptionalId = new("id", ValueKind.Id, IdSyntax);
    private static readonly ElementRule Point = new(
        6021202,
        6021203,
        6021201,
        OptionalId,
        Number("x", 6021204),
        Number("y", 6021204),
        Number("z", 6021204, false)
    );
    private static readonly ElementRule Dimensions = new(
        6021702,
        6021703,
        6021701,
        OptionalId,
        Number("width", 6021704),
        Number("height", 6021704),
        Number("depth", 6021704, false)
    );

    public static ElementRule BoundingBox { get; } =
        new ElementRule(6021302, 6021304, 6021303, OptionalId).With(
            new("position", Point, true),
            new("dimensions", Dimensions, true)
        );

    private static readonly ElementRule Segment = new(0, 0, 0)
    {
        Kinds = new()
        {
            ["LineSegment"] = new ElementRule(6021502, 6021504, 6021503).With(
                new("start", Point, true),
                new("end", Point, true)
            ),
            ["CubicBezier"] = new ElementRule(6021602, 6021604, 6021603).With(
                new("start", Point, true),
                new("end", Point, true),
                new("basePoint1", Point, true),
                new("basePoint2", Point, true)
            ),
        },
    };

    private static readonly ChildRule Curve = new(
        "curve",
        new ElementRule(6021402, 6021404, 6021403).With(
            new ChildRule(
                "listOfCurveSegments",
                List(6021405, 6021406, 6021407, new ChildRule("curveSegment", Segment)),
                true
            )
        )
    );

    public static ElementRule Root { get; } = Build();

    private static ElementRule Build()
    {
        ChildRule bare = new("graphicalObject", Glyph(6020400, false)),
            compartment =
                new(
                    "compartmentGlyph",
                    Glyph(
                        6020500,
                        false,
                        Reference("compartment", 6020507, "compartment"),
                        Number("order", 6020510, false)
                    )
                );
        ChildRule species = new(
            "speciesGlyph",
            Glyph(6020600, false, Reference("species", 6020607, "species", "qualitativeSpecies"))
        );
        ChildRule text = new(
            "textGlyph",
            Glyph(
                6020900,
                false,
                Reference("originOfText", 6020907),
                Reference("graphicalObject", 6020910, Glyphs),
                new("text")
            )
        );
        ChildRule link = new(
            "speciesReferenceGlyph",
            Glyph(
                6021000,
                true,
                Reference("speciesReference", 6021007),
                Reference("speciesGlyph", 6021010, "speciesGlyph") with
                {
                    IsRequired = true,
                },
                new("role", ValueKind.Word, 6021012) { Words = Roles }
            )
        );
        ChildRule reference = new(
            "referenceGlyph",
            Glyph(
                6021100,
                true,
                Reference("reference", 6021107),
                Reference("glyph", 6021110, Glyphs) with
                {
                    IsRequired = true,
                },
                new("role")
            )
        );
        ChildRule reaction = new(
            "reactionGlyph",
            Glyph(6020700, true, Reference("reaction", 6020707, "reaction"))
                .With(
                    new ChildRule("listOfSpeciesReferenceGlyphs", List(6020711, 6020710, 6020712, link), true)
                )
        );
        ChildRule general = new("generalGlyph", Glyph(6020800, true, Reference("reference", 6020807)));
        general.Rule.With(
            new("listOfReferenceGlyphs", List(6020811, 6020810, null, reference)),
            new(
                "listOfSubGlyphs",
                List(
                    6020813,
                    6020812,
                    null,
                    bare,
                    compartment,
                    species,
                    text,
                    link,
                    reference,
                    reaction,
                    general
                )
            )
        );

        var layout = new ElementRule(
            6020302,
            6020305,
            6020303,
            OptionalId with
            {
                IsRequired = true,
            },
            new("name")
        ).With(
            new("dimensions", Dimensions, true, 6020315),
            new("listOfCompartmentGlyphs", List(6020307, 6020308, 6020304, compartment)),
            new("listOfSpeciesGlyphs", List(6020309, 6020310, 6020304, species)),
            new("listOfReactionGlyphs", List(6020311, 6020312, 6020304, reaction)),
            new("listOfTextGlyphs", List(6020316, 6020317, 6020304, text)),
            new(
                "listOfAdditionalGraphicalObjects",
                List(6020313, 6020314, 6020304, bare, general, compartment, species, text, reaction)
            ),
            RenderSchema.List(isGlobal: false, BoundingBox)
        );
        return List(
            6020204,
            6020203,
            6020202,
            new("layout", layout),
            RenderSchema.List(isGlobal: true, BoundingBox)
        );
    }

    private static AttributeRule Number(string name, int code, bool isRequired = true) =>
        new(name, ValueKind.Number, code, isRequired);

    /// <summary>The rule on what a reference leads to follows the rule on how it is spelled.</summary>
    private static AttributeRule Reference(string name, int code, params string[] elements) =>
        new(name, ValueKind.IdReference, code) { Target = (code + 1, elements) };

    private static ElementRule List(
        int attributeCode,
        int childCode,
        int? emptyCode,
        params ChildRule[] items
    ) =>
        new ElementRule(attributeCode, attributeCode, childCode)
        {
            IsList = true,
            EmptyCode = emptyCode,
        }.With(items);

    /// <summary>The rules of every kind of glyph are numbered alike, from a base of their own.</summary>
    private static ElementRule Glyph(int number, bool takesCurve, params AttributeRule[] own) =>
        new ElementRule(
            number + 2,
            number + 4,
            own.Length == 0 ? number + 7 : number + 3,
            [
                OptionalId with
                {
                    IsRequired = true,
                },
                new("name"),
                new("objectRole"),
                new("metaidRef", ValueKind.MetaIdReference, number + 5) { Target = (number + 6, []) },
                .. own,
            ]
        )
        {
            TakesCurve = takesCurve,
            ConflictCode = own.Length == 0 ? null : number + 9,
        }.With([new("boundingBox", BoundingBox, true), .. takesCurve ? [Curve] : Array.Empty<ChildRule>()]);
}
