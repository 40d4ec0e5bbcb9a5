package dev.steertune.levels.internal.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The words that level designers use in names, by their meaning. Each word also stands for its plural. */
public enum NameKeywords {
    /** Made for collision, and usually not drawn. */
    COLLISION("collide collidable collideable solid blocked blocking blocker impassable impassible unwalkable hitbox"),
    /** Solid by nature, but may be only the picture of it. */
    BARRIER("wall obstacle block barrier"),
    /** Too vague to act on, but worth a warning. */
    MAYBE_COLLISION("col coll bound boundary boundaries border meta mask nowalk walkable navmesh obstruction obs"
            + " physic static mur muro pared parede wand wände hindernis obstaculo obstáculo стена стены 壁 墙 障害物"),
    /** Solid in many games. */
    STRUCTURE("tree trunk bush hedge rock stone boulder cliff mountain fence pillar column building house door gate"
            + " crate box barrel table chair armchair sofa bed desk furniture statue platform slope ceiling breakable"
            + " destructible brick"),
    /** Drawn, but no place to walk. */
    HAZARD("water sea ocean lake river pond lava magma acid void abyss pit chasm hole"),
    /** Walked on in a view from above, and solid in a side view. */
    GROUND("floor ground grass sand dirt road path carpet bridge"),
    OPENING("door doorway ladder rope stair walkable passable empty air none"),
    SCENERY("no non not deco decor decoration decorative decal shadow background bg"),
    OVERHEAD("top above over overhead roof foreground"),
    /** Makes a wall one that agents may well pass. */
    FAKE("secret fake illusion illusory"),
    SENSOR("sensor trigger"),
    /** Characters and things to collect. */
    ACTOR("enemy enemies mob monster npc zombie boss slime goblin orc skeleton bat ghost guard soldier creature animal"
            + " villager character actor health heart potion ammo weapon gun shotgun pistol sword key food medkit"
            + " checkpoint light torch sound portal teleport warp waypoint patrol"),
    /** Its name is a text to show, or it is no part of the world. */
    SIGN("sign signpost label text note dialog dialogue message camera"),
    PICKUP("pickup coin gem item collectable collectible powerup treasure loot"),
    GOAL("goal exit target destination end endpoint finish"),
    START("start startpoint spawn spawnpoint spawner playerstart playerspawn playerspawnpoint playerstartpoint"),
    PLAYER("player hero agent"),
    /** Adds nothing to the word before it. */
    FILLER("point pos position location marker entity object obj node area zone spot tile layer shape rect body d"
            + " left right top bottom north south east west upper lower inner outer h v a b c one two red blue");

    /** These mean collision inside a word too, as in "mapcollisions". */
    private static final List<String> COLLISION_STEMS = List.of(
            "collision",
            "collizion",
            "collider",
            "colision",
            "colisión",
            "colisao",
            "colisão",
            "kollision",
            "коллизи",
            "衝突",
            "碰撞",
            "当たり判定",
            "コリジョン",
            "충돌");

    private static final int LONGEST_NAME = 200;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> words;

    NameKeywords(String words) {
        this.words = Set.of(words.split(" ", -1));
    }

    public boolean has(String word) {
        return words.contains(word)
                || (word.endsWith("s") && words.contains(word.substring(0, word.length() - 1)))
                || (word.endsWith("es") && words.contains(word.substring(0, word.length() - 2)))
                || (this == COLLISION
                        && !word.startsWith("no")
                        && COLLISION_STEMS.stream().anyMatch(word::contains));
    }

    public boolean isIn(List<String> name) {
        for (String word : name) {
            if (has(word)) {
                return true;
            }
        }
        return false;
    }

    /** A name's words in lower case. They end at anything but a letter, and where a capital follows a small letter. */
    public static List<String> words(String typed) {
        // Japanese keyboards type Latin letters in full width.
        String name =
                Normalizer.normalize(typed.substring(0, Math.min(typed.length(), LONGEST_NAME)), Normalizer.Form.NFKC);
        List<String> words = new ArrayList<>();
        int length = name.length();
        int start = 0;
        for (int i = 0; i <= length; i++) {
            boolean letter = i < length && Character.isLetter(name.charAt(i));
            if (!letter || (i > 0 && startsWord(name, i))) {
                add(words, name.substring(start, i).toLowerCase(Locale.ROOT));
                start = letter ? i : i + 1;
            }
        }
        return words;
    }

    private static boolean startsWord(String name, int at) {
        return Character.isUpperCase(name.charAt(at)) && Character.isLowerCase(name.charAt(at - 1));
    }

    private static void add(List<String> words, String word) {
        int last = words.size() - 1;
        if (last >= 0 && word.startsWith("up") && PICKUP.has(words.get(last) + word)) {
            words.set(last, words.get(last) + word);
        } else if (!word.isEmpty()) {
            words.add(word);
        }
    }
}
