extends WorldEnvironment

const FAR := 600.0
@export var fog_density: float = 0.8
@export var tint: Color = Color.SKY_BLUE

func describe(amount: float) -> String:
	return "it's %s" % amount

func _ready() -> void:
	environment.fog_enabled = true
	environment.fog_mode = Environment.FOG_MODE_DEPTH # it's simpler
	#environment.fog_depth_begin = 1
	environment.fog_depth_end = FAR
	environment.fog_depth_curve = 2.5
	environment.fog_density = fog_density
	environment.fog_light_color = tint
