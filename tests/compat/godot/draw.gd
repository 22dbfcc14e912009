# Draws each job of FOLDER/jobs.json and saves the RGBA bytes of each step as FOLDER/JOB-STEP.rgba.
extends SceneTree


func _initialize() -> void:
	var folder := OS.get_cmdline_user_args()[0]
	var jobs: Array = JSON.parse_string(FileAccess.get_file_as_string(folder + "/jobs.json"))
	await process_frame
	for i in jobs.size():
		await draw(jobs[i], "%s/%d" % [folder, i])
	# Godot falls back to another renderer by itself, so say which one drew.
	print("drawn by %s in %s" % [
		RenderingServer.get_current_rendering_method(), Engine.get_version_info().string])
	quit()


func draw(job: Dictionary, path: String) -> void:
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
	world.set_up(material, camera)
	for step in job.steps.size():
		await process_frame
		await world.call("step_%d" % step)
		# A later step must show in the very next frame.
		for frame in 1 if step > 0 else 2:
			await RenderingServer.frame_post_draw
		var image := viewport.get_texture().get_image()
		image.convert(Image.FORMAT_RGBA8)
		FileAccess.open("%s-%d.rgba" % [path, step], FileAccess.WRITE).store_buffer(image.get_data())
	viewport.free()


func script_of(job: Dictionary) -> GDScript:
	var script := GDScript.new()
	script.source_code = "extends WorldEnvironment\nvar fog\nfunc set_up(material, camera):\n"
	script.source_code += (job.project + "\npass").indent("\t")
	for step in job.steps.size():
		script.source_code += "\nfunc step_%d():\n" % step + (job.steps[step] + "\npass").indent("\t")
	if script.reload() != OK:
		printerr(script.source_code)
		quit(1)
	return script
