# Draws each job of FOLDER/jobs.json and saves its RGBA bytes as FOLDER/INDEX.rgba.
extends SceneTree


func _initialize() -> void:
	var folder := OS.get_cmdline_user_args()[0]
	var jobs: Array = JSON.parse_string(FileAccess.get_file_as_string(folder + "/jobs.json"))
	await process_frame
	for i in jobs.size():
		var image: Image = await picture_of(jobs[i])
		image.convert(Image.FORMAT_RGBA8)
		FileAccess.open("%s/%d.rgba" % [folder, i], FileAccess.WRITE).store_buffer(image.get_data())
	# Godot falls back to another renderer by itself, so say which one drew.
	print("drawn by %s in %s" % [
		RenderingServer.get_current_rendering_method(), Engine.get_version_info().string])
	quit()


func picture_of(job: Dictionary) -> Image:
	# An earlier job's code may have changed it.
	RenderingServer.set_default_clear_color(
		ProjectSettings.get_setting("rendering/environment/defaults/default_clear_color"))
	var viewport := SubViewport.new()
	viewport.size = Vector2i(job.view.width, job.view.height)
	viewport.own_world_3d = true
	viewport.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	root.add_child(viewport)

	var camera := Camera3D.new()
	camera.fov = job.view.fov
	camera.near = job.view.clipNear
	camera.far = job.view.clipFar
	camera.position = Vector3(job.eye[0], job.eye[1], job.eye[2]) * job.view.scale
	viewport.add_child(camera)

	var material := StandardMaterial3D.new()
	material.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
	material.albedo_color = Color(job.view.surface)
	var box := BoxMesh.new()
	box.material = material
	for m in job.cubes:
		var cube := MeshInstance3D.new()
		cube.mesh = box
		cube.transform = Transform3D(Vector3(m[0], m[1], m[2]), Vector3(m[4], m[5], m[6]),
			Vector3(m[8], m[9], m[10]), Vector3(m[12], m[13], m[14])).scaled(Vector3.ONE * job.view.scale)
		viewport.add_child(cube)

	var world := WorldEnvironment.new()
	world.environment = Environment.new()
	world.set_script(script_of(job))
	viewport.add_child(world)
	world.set_up(material)
	world.paste()

	for frame in 2:
		await RenderingServer.frame_post_draw
	var image := viewport.get_texture().get_image()
	viewport.free()
	return image


func script_of(job: Dictionary) -> GDScript:
	var script := GDScript.new()
	script.source_code = "extends WorldEnvironment\nfunc set_up(material):\n%s\nfunc paste():\n%s" % [
		(job.project + "\npass").indent("\t"), (job.code + "\npass").indent("\t")]
	if script.reload() != OK:
		printerr(script.source_code)
		quit(1)
	return script
