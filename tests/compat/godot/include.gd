# Takes COUNT WIDTH HEIGHT. Compiles the shaders INDEX-TYPE.gdshader, draws each one that is for a
# canvas, and saves its RGBA bytes as INDEX.rgba.
extends SceneTree


func _initialize() -> void:
	var arguments := OS.get_cmdline_user_args()
	await process_frame
	var viewport := SubViewport.new()
	viewport.size = Vector2i(int(arguments[1]), int(arguments[2]))
	viewport.disable_3d = true
	viewport.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	root.add_child(viewport)
	var canvas := ColorRect.new()
	canvas.size = viewport.size
	canvas.material = ShaderMaterial.new()
	viewport.add_child(canvas)

	for i in int(arguments[0]):
		for type in ["spatial", "sky"]:
			# Godot compiles a shader when it is first asked about it.
			load("res://%d-%s.gdshader" % [i, type]).get_shader_uniform_list()
		canvas.material.shader = load("res://%d-canvas_item.gdshader" % i)
		for frame in 2:
			await RenderingServer.frame_post_draw
		var image := viewport.get_texture().get_image()
		image.convert(Image.FORMAT_RGBA8)
		FileAccess.open("res://%d.rgba" % i, FileAccess.WRITE).store_buffer(image.get_data())
	print("drawn by %s in %s" % [
		RenderingServer.get_current_rendering_method(), Engine.get_version_info().string])
	quit()
